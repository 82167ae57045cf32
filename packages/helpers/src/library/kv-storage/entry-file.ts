// Format 1 of an entry's file, as docs/host-modules.md describes it. Every later release must read it.
import { readKey, writeKey } from "./key-text.js";
import type { StoredKey } from "./keys.js";
import { deserialize, serialize } from "./value-bytes.js";

const FORMAT = "demerara-kv 1";

export const ENTRY_NAME = /^[\da-f]{64}\.kv$/;

/** A hash is safe on every file system, whatever the key's length, case or slashes. */
export const entryName = (key: StoredKey): string => nameForKeyText(writeKey(key));

/** The readable part is for people. The hash keeps areas apart. */
export function folderName(area: string): string {
  const readable = area.replace(/[^A-Za-z\d]/g, "_").toLowerCase();
  return `${readable.slice(0, 32)}-${sha256(JSON.stringify(area)).slice(0, 32)}`;
}

export function encodeEntry(key: StoredKey, value: unknown): Uint8Array[] {
  const body = serialize(value);
  return [Buffer.from(`${FORMAT}\n${writeKey(key)}\n${sha256(body)}\n`), body];
}

/** The key in `content`, which needs only the file's first two lines. */
export function decodeKey(file: string, content: Buffer): StoredKey {
  const [format = "", keyText = ""] = linesOf(content, 2).lines;
  if (format !== FORMAT && /^demerara-kv \d+$/.test(format)) {
    throw new Error(`The storage file ${file} has the format "${format}", which this release cannot read.`);
  }
  if (format !== FORMAT) throw damaged(file, `it does not start with "${FORMAT}"`);
  if (!file.endsWith(nameForKeyText(keyText))) throw damaged(file, "its key does not match its name");
  return readKey(keyText);
}

export function decodeValue(file: string, content: Buffer): unknown {
  decodeKey(file, content);
  const { lines, rest: body } = linesOf(content, 3);
  if (lines[2] !== sha256(body)) throw damaged(file, "its value does not match its checksum");
  try {
    return deserialize(body);
  } catch (cause) {
    throw new Error(`The value in the storage file ${file} cannot be read by this version of Node.`, { cause });
  }
}

/** The first `count` whole lines, or as many as there are, and the bytes after them. */
export function linesOf(content: Buffer, count: number): { lines: string[]; rest: Buffer } {
  const lines: string[] = [];
  let start = 0;
  for (let end; lines.length < count && (end = content.indexOf("\n", start)) >= 0; start = end + 1) {
    lines.push(content.toString("utf8", start, end));
  }
  return { lines, rest: content.subarray(start) };
}

function damaged(file: string, reason: string): Error {
  return new Error(`The storage file ${file} is damaged: ${reason}. Set its key again, or remove the file.`);
}

function nameForKeyText(keyText: string): string {
  return `${sha256(keyText)}.kv`;
}

function sha256(content: string | Uint8Array): string {
  return process.getBuiltinModule("crypto").createHash("sha256").update(content).digest("hex");
}
