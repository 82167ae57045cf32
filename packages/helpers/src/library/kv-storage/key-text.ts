import { fromHex } from "../encoding/from-hex.js";
import { toHex } from "../encoding/to-hex.js";
import { kindOf } from "../kind-of.js";
import type { StoredKey } from "./keys.js";

/** A key as one line of JSON. Equal keys, and only they, have the same text. */
export function writeKey(key: StoredKey): string {
  if (typeof key === "string") return JSON.stringify(key);
  // JSON has no infinity, but a number too large for a double is read as one.
  if (typeof key === "number") return String(key).replace("Infinity", "1e999");
  if (Array.isArray(key)) return `[${key.map(writeKey).join(",")}]`;
  return JSON.stringify(
    kindOf(key) === "Date" ? { date: Number(key) } : { hex: toHex(new Uint8Array(key as ArrayBuffer)) },
  );
}

export function readKey(text: string): StoredKey {
  return JSON.parse(text, (_, value) => {
    if (kindOf(value) !== "Object") return value;
    return "date" in value ? new Date(value.date) : fromHex(value.hex).buffer;
  });
}
