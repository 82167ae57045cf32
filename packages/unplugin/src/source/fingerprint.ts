import { createHash } from "node:crypto";

/** A key for a host's disk cache. It follows the text of each function in `types`, but not what that imports. */
export function fingerprint(options: object): string {
  const text = JSON.stringify(options, (_, value: unknown) => (typeof value === "function" ? String(value) : value));
  return createHash("sha256").update(text).digest("hex");
}
