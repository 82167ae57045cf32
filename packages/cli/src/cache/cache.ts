import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { writeAtomically } from "../file-system.js";
import { findCacheFolder, isPrivate, prune } from "./cache-folder.js";

/**
 * Values on disk, one file to a slot: a checksum, a line break and JSON. It is only ever a shortcut, so an entry
 * that cannot be read, trusted or written counts as absent.
 */
export class Cache<Value> {
  readonly #folder = findCacheFolder();

  /** The value, if it was stored under this very key and is whole. */
  read(slot: string, key: string): Value | undefined {
    if (!this.#folder) return undefined;
    try {
      const text = readPrivate(path.join(this.#folder, digest(slot)));
      const json = text.slice(text.indexOf("\n") + 1);
      return text.startsWith(`${digest(key, json)}\n`) ? JSON.parse(json) : undefined;
    } catch {
      return undefined;
    }
  }

  write(slot: string, key: string, value: Value): void {
    if (!this.#folder) return;
    try {
      const json = JSON.stringify(value);
      writeAtomically(path.join(this.#folder, digest(slot)), `${digest(key, json)}\n${json}`, 0o600);
      prune(this.#folder);
    } catch {
      // The next run compiles again.
    }
  }
}

export function digest(...parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest("hex");
}

/** Checks the file that it has open, in case the folder was swapped after it was checked. */
function readPrivate(file: string): string {
  const descriptor = fs.openSync(file, "r");
  try {
    return isPrivate(fs.fstatSync(descriptor)) ? fs.readFileSync(descriptor, "utf8") : "";
  } finally {
    fs.closeSync(descriptor);
  }
}
