import { Tuple } from "../../records/index.js";
import { kindOf } from "../kind-of.js";

/** What IndexedDB allows as a key. A tuple counts as an array. */
export type Key = number | string | Date | ArrayBuffer | ArrayBufferView | readonly Key[];

/** A key as it comes back from storage. */
export type StoredKey = number | string | Date | ArrayBuffer | StoredKey[];

const KINDS_IN_ORDER = ["number", "Date", "string", "ArrayBuffer", "Array"];

/** A checked copy of `key`, which later changes to the original cannot reach. */
export function toStoredKey(key: unknown, ancestors: unknown[] = []): StoredKey {
  if (typeof key === "string") return key;
  if (typeof key === "number") return Number.isNaN(key) ? refuse("NaN") : key + 0;
  if (kindOf(key) === "Date") return Number.isNaN(Number(key)) ? refuse("an invalid Date") : new Date(key as Date);
  if (kindOf(key) === "ArrayBuffer") return toStoredKey(new Uint8Array(key as ArrayBuffer));
  if (ArrayBuffer.isView(key)) return new Uint8Array(new Uint8Array(key.buffer, key.byteOffset, key.byteLength)).buffer;
  if (!Array.isArray(key) && !Tuple.isTuple(key)) refuse(kindOf(key));
  if (ancestors.includes(key)) refuse("an array that holds itself");
  return Array.from(key as Iterable<unknown>, (item) => toStoredKey(item, [...ancestors, key]));
}

function refuse(found: string): never {
  const message = `A storage key is a string, number, Date, binary data or an array of these, but got ${found}.`;
  throw new DOMException(message, "DataError");
}

/** IndexedDB's order: negative if `left` comes first. */
export function compareKeys(left: StoredKey, right: StoredKey): number {
  const byKind = KINDS_IN_ORDER.indexOf(kindOf(left)) - KINDS_IN_ORDER.indexOf(kindOf(right));
  if (byKind !== 0) return byKind;
  if (Array.isArray(left)) return compareLists(left, right as StoredKey[]);
  if (kindOf(left) !== "ArrayBuffer") return Number(left > right) - Number(left < right);
  return compareLists(new Uint8Array(left as ArrayBuffer), new Uint8Array(right as ArrayBuffer));
}

function compareLists(left: ArrayLike<StoredKey>, right: ArrayLike<StoredKey>): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    const order = compareKeys(left[index]!, right[index]!);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}
