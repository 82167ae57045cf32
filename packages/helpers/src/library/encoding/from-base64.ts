import { requireString } from "../kind-of.js";
import { digitsFor, type FromBase64Options, readChoice } from "./base64-options.js";

type LastChunkHandling = Required<FromBase64Options>["lastChunkHandling"];

const WHITE_SPACE = /[\t\n\f\r ]/g;

// The default keeps `length` at 1, as the standard has it.
const fromBase64 = (text: string, options: FromBase64Options | undefined = undefined): Uint8Array<ArrayBuffer> => {
  requireString(text, "fromBase64");
  const digits = digitsFor(options);
  const handling = readChoice(options, "lastChunkHandling", ["loose", "strict", "stop-before-partial"]);

  const stray = text.search(digits.endsWith("/") ? /[^A-Za-z\d+/=\t\n\f\r ]/ : /[^\w\-=\t\n\f\r ]/);
  if (stray >= 0) refuse(`${JSON.stringify(text[stray])} at index ${stray} is not in the alphabet`);
  return decode(withoutPadding(text.replace(WHITE_SPACE, ""), handling), digits, handling);
};

/** As `Uint8Array.fromBase64(text, options)`. */
const chosen: typeof fromBase64 = Reflect.get(Uint8Array, "fromBase64") ?? fromBase64;
export { chosen as fromBase64 };

/** The digits to decode, once the last group of four and its padding are found to be in order. */
function withoutPadding(text: string, handling: LastChunkHandling): string {
  const end = text.includes("=") ? text.indexOf("=") : text.length;
  const [partial, padding] = [end % 4, text.slice(end)];
  if (/[^=]/.test(padding)) refuse("the text goes on after its padding");
  if (padding && (partial < 2 || partial + padding.length > 4)) refuse("the text has too much padding");

  if (partial === 0 || partial + padding.length === 4) return text.slice(0, end);
  if (handling === "stop-before-partial") return text.slice(0, end - partial);
  if (partial === 1) refuse("the last digit is less than a byte");
  return padding || handling === "strict" ? refuse("the text has too little padding") : text;
}

function decode(text: string, digits: string, handling: LastChunkHandling): Uint8Array<ArrayBuffer> {
  const values = new Uint8Array(128);
  for (let value = 0; value < 64; value++) values[digits.charCodeAt(value)] = value;

  const bytes = new Uint8Array(Math.floor((text.length * 3) / 4));
  let bits = 0;
  let bitCount = 0;
  let written = 0;
  for (let index = 0; index < text.length; index++) {
    bits = (bits << 6) | values[text.charCodeAt(index)]!;
    bitCount += 6;
    if (bitCount >= 8) bytes[written++] = bits >> (bitCount -= 8);
  }
  if (handling === "strict" && bits & ((1 << bitCount) - 1)) refuse("the last digit has bits that belong to no byte");
  return bytes;
}

function refuse(reason: string): never {
  throw new SyntaxError(`fromBase64: ${reason}.`);
}
