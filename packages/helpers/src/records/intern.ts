import { mutableValueError, symbolKeyError } from "./errors.js";
import { SEED, finish, hashString, hashValue, mix } from "./hash.js";
import { RecordInstance, TupleInstance, isRecord, isTuple } from "./instances.js";
import { add, find } from "./table.js";

export type Draft = { [key: string]: unknown };

/** The one record with the contents of `draft`, a plain object with no getter. */
export function internRecord(draft: Draft): object {
  const [symbol] = Object.getOwnPropertySymbols(draft);
  if (symbol) throw symbolKeyError(symbol);
  const keys = Object.keys(draft);
  // A sum does not depend on the order of the keys, so only a new record has to sort them.
  let sum = 0;
  for (const key of keys) {
    const hash = hashValue(draft[key]);
    if (hash === undefined) throw mutableValueError(draft[key], key);
    sum = (sum + mix(hashString(key), hash)) | 0;
  }
  const hash = finish(sum);
  const known = find(hash, holdsFields, { keys, draft });
  if (known) return known;
  const record = new RecordInstance(hash, keys.length);
  for (const key of keys.sort()) record[key] = withoutNegativeZero(draft[key]);
  return add(hash, record);
}

/** The one tuple with the contents of `items`. */
export function internTuple(items: readonly unknown[]): object {
  let running = SEED;
  for (let index = 0; index < items.length; index++) {
    const hash = hashValue(items[index]);
    if (hash === undefined) throw mutableValueError(items[index], index);
    running = mix(running, hash);
  }
  const hash = finish(running);
  const known = find(hash, holdsItems, items);
  if (known) return known;
  const tuple = new TupleInstance(hash, items.length);
  for (let index = 0; index < items.length; index++) tuple[index] = withoutNegativeZero(items[index]);
  return add(hash, tuple);
}

function holdsFields(candidate: object, { keys, draft }: { keys: string[]; draft: Draft }): boolean {
  if (!isRecord(candidate) || RecordInstance.sizeOf(candidate) !== keys.length) return false;
  for (const key of keys) {
    const value = candidate[key];
    if (!isSame(value, draft[key]) || (value === undefined && !(key in candidate))) return false;
  }
  return true;
}

function holdsItems(candidate: object, items: readonly unknown[]): boolean {
  if (!isTuple(candidate) || candidate.length !== items.length) return false;
  for (let index = 0; index < items.length; index++) if (!isSame(candidate[index], items[index])) return false;
  return true;
}

/** Nested values are interned already, so identity decides and nothing recurses. */
function isSame(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function withoutNegativeZero(value: unknown): unknown {
  return value === 0 ? 0 : value;
}
