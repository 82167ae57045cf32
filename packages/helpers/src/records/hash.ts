import { Interned } from "./instances.js";

const { imul } = Math;

/** Random, so that nobody can prepare input whose hashes collide. */
export const SEED = (Math.random() * 2 ** 30) | 0;

/** From this length on, a string's hash is worth keeping. */
const LONG_STRING = 48;
/** Up to this length, the engine copies a string's characters for us, to be hashed four at a time. */
const LONGEST_COPIED = 1024;
const RECENT_STRINGS = 2 ** 12;

/** Long strings and their hashes, each in the slot that a few of its characters pick. */
interface RecentStrings {
  texts: Array<string | undefined>;
  samples: Int32Array;
  hashes: Int32Array;
}

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const encoder = typeof TextEncoder === "function" ? new TextEncoder() : undefined;
const textWords = new Int32Array(LONGEST_COPIED / 4);
const textBytes = new Uint8Array(textWords.buffer);
const symbolHashes = new WeakMap<WeakKey, number>();
let freshCount = 0;
let recentStrings: WeakRef<RecentStrings> | undefined;

/** Folds `word` into `hash`. Order matters, and every bit of both reaches the whole result. */
export function mix(hash: number, word: number): number {
  hash = imul(hash ^ word, 0x2c1b3c6d);
  hash = imul(hash ^ (hash >>> 15), 0x297a2d39);
  return hash ^ (hash >>> 15);
}

/** Makes a hash positive, and small enough that no engine boxes it. */
export function finish(hash: number): number {
  return hash >>> 2 || 1;
}

/**
 * A hash for a value that equals only itself: a symbol, or a record or tuple once it is interned. The hash of its
 * contents would not do: along a chain such as `#[0, rest]`, each would follow from the last, and they would cycle.
 */
export function freshHash(): number {
  return finish(mix(SEED, ++freshCount));
}

/** The hash of something to be stored, or `undefined` if it cannot be. */
export function hashValue(value: unknown): number | undefined {
  if (typeof value === "number") return hashNumber(value);
  if (typeof value === "string") return hashString(value);
  if (typeof value === "object") return value === null ? ~SEED : Interned.hashOf(value);
  if (typeof value === "boolean") return SEED ^ (value ? -2 : -3);
  if (typeof value === "symbol") return hashSymbol(value);
  if (typeof value === "bigint") return ~hashString(value.toString(16));
  return value === undefined ? SEED ^ -4 : undefined;
}

function hashNumber(value: number): number {
  if ((value | 0) === value) return value | 0;
  // NaN has many bit patterns.
  if (value !== value) return SEED ^ -5;
  float[0] = value;
  return mix(mix(SEED, floatWords[0]!), floatWords[1]!);
}

export function hashString(text: string): number {
  return text.length < LONG_STRING ? hashCharacters(text) : hashLongString(text);
}

/** A cheaper `mix`, for the many pieces of a string. */
function stir(hash: number, piece: number): number {
  hash = imul(hash ^ piece, 0x2c1b3c6d);
  return hash ^ (hash >>> 15);
}

function hashCharacters(text: string): number {
  let hash = SEED;
  for (let index = 0; index < text.length; index++) hash = stir(hash, text.charCodeAt(index));
  return hash;
}

function hashWords(text: string): number {
  const { length } = text;
  const wordCount = (length + 3) >> 2;
  textWords[wordCount - 1] = 0;
  // Only ASCII takes a byte for each character. Other text could lose a lone surrogate, and so collide.
  const encoded = encoder?.encodeInto?.(text, textBytes);
  if (encoded?.read !== length || encoded.written !== length) return hashCharacters(text);
  let hash = SEED ^ length;
  for (let index = 0; index < wordCount; index++) hash = mix(hash, textWords[index]!);
  return hash;
}

/** Spares each update of a record from reading its long strings again. The next collection empties the cache. */
function hashLongString(text: string): number {
  let recent = recentStrings?.deref();
  if (!recent) {
    recent = {
      texts: new Array(RECENT_STRINGS),
      samples: new Int32Array(RECENT_STRINGS),
      hashes: new Int32Array(RECENT_STRINGS),
    };
    recentStrings = new WeakRef(recent);
  }
  const { texts, samples, hashes } = recent;
  const sample = sampleOf(text);
  let slot = sample & (RECENT_STRINGS - 1);
  // Two strings that pick one slot would keep evicting each other, so the later one takes its neighbour.
  if (texts[slot] !== undefined && samples[slot] !== sample) slot ^= 1;
  if (samples[slot] !== sample || texts[slot] !== text) {
    hashes[slot] = text.length <= LONGEST_COPIED ? hashWords(text) : hashCharacters(text);
    samples[slot] = sample;
    texts[slot] = text;
  }
  return hashes[slot]!;
}

/** Strings that differ mostly do so in their length or at their end. Those that do not only miss the cache. */
function sampleOf(text: string): number {
  const { length } = text;
  let sample = stir(stir(length, text.charCodeAt(0)), text.charCodeAt(length >> 1));
  for (let index = length - 4; index < length; index++) sample = stir(sample, text.charCodeAt(index));
  return sample;
}

function hashSymbol(symbol: symbol): number {
  const known = symbolHashes.get(symbol);
  if (known !== undefined) return known;
  // No engine takes a registered symbol as a weak key, and an old one takes no symbol at all.
  if (Symbol.keyFor(symbol) !== undefined) return hashString(String(symbol));
  try {
    const hash = freshHash();
    symbolHashes.set(symbol, hash);
    return hash;
  } catch {
    return hashString(String(symbol));
  }
}
