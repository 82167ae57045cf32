import type { Callee } from "../caller-error.js";
import { refuseSymbolKey, refuseValue } from "./errors.js";
import { SEED, finish, freshHash, hashString, hashValue, mix } from "./hash.js";
import { createInstance, Interned, type RecordInstance, TUPLE_PROTOTYPE, type TupleInstance } from "./instances.js";
import { add, find } from "./table.js";

export type Draft = { [key: string]: unknown };

// Engines see through this test in a `for…in` loop, and then read each value without looking its key up.
const { hasOwnProperty } = Object.prototype;

/** Up to this many keys, sorting by insertion beats a call of the engine's sort. */
const FEW_KEYS = 16;

/** By length, an object with that many elements, for tuples up to this long. */
const blanks = new Array<object | undefined>(128).fill(undefined);

/** The one record with the contents of `draft`, a plain object with no getter. An error starts at the call of `callee`. */
export function internRecord(draft: Draft, callee: Callee = internRecord): object {
  const symbol = Object.getOwnPropertySymbols(draft)[0];
  if (symbol) refuseSymbolKey(symbol, callee);
  return internStringKeys(draft, callee);
}

/** The same, for a draft that is known to have no symbol key. Looking for one would take a third of the time. */
export function internStringKeys(draft: Draft, callee: Callee = internStringKeys): object {
  // A sum does not depend on the order of the keys, so only a new record has to sort them.
  let sum = 0;
  for (const key in draft) {
    if (!hasOwnProperty.call(draft, key)) continue;
    const valueHash = hashValue(draft[key]) ?? refuseValue(draft[key], key, callee);
    // The key is mixed on its own first, or it would cancel a value with the same text.
    sum = (sum + mix(mix(hashString(key), 0), valueHash)) | 0;
  }
  const hash = finish(sum);
  return find(hash, holdsFields, draft) ?? add(hash, createRecord(draft));
}

/** The one tuple with the contents of `items`. */
export function internTuple(items: readonly unknown[], callee: Callee = internTuple): object {
  // Not the seed itself, from which an item's hash starts: the two could cancel.
  let running = SEED >> 1;
  for (let index = 0; index < items.length; index++) {
    running = mix(running, hashValue(items[index]) ?? refuseValue(items[index], index, callee));
  }
  const hash = -finish(running);
  return find(hash, holdsItems, items) ?? add(hash, createTuple(items));
}

function createRecord(draft: Draft): object {
  const keys = sort(Object.keys(draft));
  const record = createInstance(freshHash(), keys.length);
  for (const key of keys) record[key] = withoutNegativeZero(draft[key]);
  return record;
}

function createTuple(items: readonly unknown[]): object {
  const blank = Object.setPrototypeOf({ ...blankOf(items.length) }, TUPLE_PROTOTYPE);
  const tuple = createInstance(-freshHash(), items.length, blank);
  for (let index = 0; index < items.length; index++) tuple[index] = withoutNegativeZero(items[index]);
  return tuple;
}

/** V8 reserves 16 spare elements when an object gains one, but none for what it parses, or for a copy of that. */
function blankOf(length: number): object | undefined {
  if (length >= blanks.length) return undefined;
  if (!blanks[length]) {
    const elements = Array.from({ length }, (_, index) => `"${index}":0`);
    blanks[length] = JSON.parse(`{${elements.join()}}`);
  }
  return blanks[length];
}

function sort(keys: string[]): string[] {
  if (keys.length > FEW_KEYS) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next]!;
    let place = next;
    while (place > 0 && keys[place - 1]! > key) {
      keys[place] = keys[place - 1]!;
      place--;
    }
    keys[place] = key;
  }
  return keys;
}

// The sign of its hash has told that a candidate is of the right kind.
function holdsFields(candidate: object, draft: Draft): boolean {
  let size = 0;
  for (const key in draft) {
    if (!hasOwnProperty.call(draft, key)) continue;
    const value = (candidate as RecordInstance)[key];
    if (!isSame(value, draft[key]) || (value === undefined && !(key in candidate))) return false;
    size++;
  }
  return size === Interned.sizeOf(candidate as RecordInstance);
}

function holdsItems(candidate: object, items: readonly unknown[]): boolean {
  const tuple = candidate as TupleInstance;
  if (tuple.length !== items.length) return false;
  for (let index = 0; index < items.length; index++) if (!isSame(tuple[index], items[index])) return false;
  return true;
}

/** Nested values are interned already, so identity decides and nothing recurses. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function withoutNegativeZero(value: unknown): unknown {
  return value === 0 ? 0 : value;
}
