import { digitsFor, type ToBase64Options } from "./base64-options.js";
import { charactersOf, requireBytes } from "./bytes.js";

// Taken once, so that a program may install this function as the method.
const native: unknown = Reflect.get(Uint8Array.prototype, "toBase64");

/** As `bytes.toBase64(options)`. */
export function toBase64(bytes: Uint8Array, options?: ToBase64Options): string {
  requireBytes(bytes, "toBase64");
  if (typeof native === "function") return native.call(bytes, options);

  const digits = digitsFor(options);
  const padded = !options?.omitPadding;
  // Copying throws for a detached buffer, as the standard asks.
  const input = new Uint8Array(bytes);
  const codes = new Uint8Array(Math.ceil((input.length * 4) / 3));
  let bits = 0;
  let bitCount = 0;
  let written = 0;
  for (let index = 0; index < input.length; index++) {
    bits = (bits << 8) | input[index]!;
    for (bitCount += 8; bitCount >= 6; bitCount -= 6)
      codes[written++] = digits.charCodeAt((bits >> (bitCount - 6)) & 63);
  }
  if (bitCount > 0) codes[written] = digits.charCodeAt((bits << (6 - bitCount)) & 63);
  return charactersOf(codes) + (padded ? "=".repeat((4 - (codes.length % 4)) % 4) : "");
}
