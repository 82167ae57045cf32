import { Interned } from "./instances.js";

const { imul } = Math;

/** Random, so that nobody can prepare input whose hashes collide. */
export const SEED = (Math.random() * 2 ** 30) | 0;

/** From this length on, it pays to have the engine copy a string's characters, and to hash four at a time. */
const MEDIUM_STRING = 48;
/** From this length on, looking a string's hash up is worth what a miss costs. */
const LONG_STRING = 512;
/** From this length on, V8 hashes a string by its length alone, so as keys of a `Map` such strings would collide. */
const HUGE_STRING = 2 ** 14;
const MOST_STRINGS = 2 ** 12;

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);
const encoder = typeof TextEncoder === "function" ? new TextEncoder() : undefined;
const textWords = new Int32Array(LONG_STRING / 4);
const textBytes = new Uint8Array(textWords.buffer);
const symbolHashes = new WeakMap<WeakKey, number>();
let freshCount = 0;
let longStrings: WeakRef<Map<string | number, { text: string; hash: number }>> | undefined;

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
  if (text.length < MEDIUM_STRING) return hashCharacters(text);
  return text.length < LONG_STRING ? hashMediumString(text) : hashLongString(text);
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

function hashMediumString(text: string): number {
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
  let cache = longStrings?.deref();
  if (!cache || cache.size > MOST_STRINGS) {
    cache = new Map();
    longStrings = new WeakRef(cache);
  }
  const key = text.length < HUGE_STRING ? text : text.length;
  const known = cache.get(key);
  if (known?.text === text) return known.hash;
  const hash = hashCharacters(text);
  cache.set(key, { text, hash });
  return hash;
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
