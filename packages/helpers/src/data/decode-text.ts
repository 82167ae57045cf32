import { nodeModule } from "./node-modules.js";

const LINE_FEED = 0x0a;
const SAMPLED_UNITS = 256;

/** UTF-8, or UTF-16 with a byte-order mark. Anything else is a `TypeError` whose message is the bare cause. */
export function decodeText(bytes: Uint8Array): string {
  const startsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) throw new TypeError("it is UTF-32, not UTF-8");
  if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
    const text = decode(bytes[0] === 0xff ? "utf-16le" : "utf-16be", bytes);
    if (text === undefined) throw new TypeError("it has the byte-order mark of UTF-16, but is not valid UTF-16");
    return text;
  }
  if (looksLikeUtf16(bytes)) throw new TypeError("it looks like UTF-16 with no byte-order mark, not UTF-8");
  const text = decode("utf-8", bytes);
  if (text === undefined) throw new TypeError(`line ${firstBadLine(bytes)} is not valid UTF-8`);
  return text;
}

function decode(encoding: string, bytes: Uint8Array): string | undefined {
  // Jest's jsdom environment has no global TextDecoder.
  const Decoder = globalThis.TextDecoder ?? nodeModule("util").TextDecoder;
  try {
    return new Decoder(encoding, { fatal: true }).decode(bytes);
  } catch (error) {
    if ((error as Error).name === "TypeError") return undefined;
    throw error;
  }
}

/** Latin text in UTF-16 is also valid UTF-8, with every other character a NUL, so it would be misread in silence. */
function looksLikeUtf16(bytes: Uint8Array): boolean {
  const units = Math.min(bytes.length / 2, SAMPLED_UNITS);
  if (bytes.length % 2 === 1 || units < 4) return false;
  const zeros = [0, 1].map(
    (side) => bytes.subarray(0, units * 2).filter((byte, at) => at % 2 === side && !byte).length,
  );
  return Math.max(...zeros) > units * 0.75 && Math.min(...zeros) < units * 0.1;
}

function firstBadLine(bytes: Uint8Array): number {
  for (let line = 1, start = 0; ; line++) {
    const end = bytes.indexOf(LINE_FEED, start);
    if (end === -1 || decode("utf-8", bytes.subarray(start, end)) === undefined) return line;
    start = end + 1;
  }
}
