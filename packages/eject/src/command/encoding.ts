// A source's bytes as text and back, with its byte-order mark.
import { describeError } from "@demerara/syntax";

/** UTF-8, or UTF-16 with a byte-order mark, which stays in the text. */
export function decode(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  const refuse = (found: string): Error => new Error(describeError("source-encoding", { found }));
  if (encoding === "utf-8" ? bytes.subarray(0, 2).includes(0) : bytes.toString("hex", 2, 4) === "0000") {
    throw refuse("binary, UTF-32, or UTF-16 without a byte-order mark");
  }
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw refuse(`not valid ${encoding.toUpperCase()}`);
  }
}

/** `text` in the encoding of `model`. */
export function encode(text: string, model: Buffer = Buffer.alloc(0)): Buffer {
  const encoding = encodingOf(model);
  if (encoding === "utf-8") return Buffer.from(text);
  const bytes = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? bytes : bytes.swap16();
}

function encodingOf(bytes: Buffer): string {
  return { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)] ?? "utf-8";
}
