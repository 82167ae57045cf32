import { kindOf } from "../kind-of.js";

const CODES_PER_CALL = 8192;

/** Accepts a `Uint8Array` from any realm, a Node `Buffer` too, and nothing that only looks like one. */
export function requireBytes(value: unknown, caller: string): void {
  if (Reflect.get(Uint8Array.prototype, Symbol.toStringTag, value) === "Uint8Array") return;
  throw new TypeError(`${caller} takes a Uint8Array, but got ${kindOf(value)}.`);
}

/** The string that has one character for each byte. */
export function charactersOf(codes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < codes.length; start += CODES_PER_CALL) {
    const length = Math.min(CODES_PER_CALL, codes.length - start);
    text += Reflect.apply(String.fromCharCode, null, new Uint8Array(codes.buffer, codes.byteOffset + start, length));
  }
  return text;
}
