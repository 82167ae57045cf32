import { charactersOf, requireBytes } from "./bytes.js";

const DIGITS = "0123456789abcdef";

// Taken once, so that a program may install this function as the method.
const native: unknown = Reflect.get(Uint8Array.prototype, "toHex");

/** As `bytes.toHex()`. */
export function toHex(bytes: Uint8Array): string {
  requireBytes(bytes, "toHex");
  if (typeof native === "function") return native.call(bytes);

  // Copying throws for a detached buffer, as the standard asks.
  const input = new Uint8Array(bytes);
  const codes = new Uint8Array(input.length * 2);
  input.forEach((byte, index) => {
    codes[index * 2] = DIGITS.charCodeAt(byte >> 4);
    codes[index * 2 + 1] = DIGITS.charCodeAt(byte & 15);
  });
  return charactersOf(codes);
}
