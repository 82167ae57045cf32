import { type Callee, failAtCallOf } from "../caller-error.js";
import { copyProperties, setProperty, toPropertyKey } from "../copy-properties.js";
import { describe, refuseSymbolKey, refuseValue } from "./errors.js";
import { isRecord, isTuple } from "./instances.js";
import { type Draft, internRecord, internStringKeys, internTuple } from "./intern.js";

// Methods, so that `new` throws and a minifier leaves their names alone.
export const { Record, Tuple } = {
  Record(object: unknown): object {
    if (typeof object !== "object" || object === null) {
      failAtCallOf(Record, `Record() takes an object, but found ${describe(object)}.`);
    }
    return isRecord(object) ? object : internRecord(copyProperties(object), Record);
  },
  Tuple(...items: unknown[]): object {
    return internTuple(items, Tuple);
  },
};

export const RECORD_FUNCTIONS = {
  isRecord,
  /** Stops at the first bad entry, and closes the iterator. */
  fromEntries(entries: Iterable<ArrayLike<unknown>>): object {
    const callee: Callee = RECORD_FUNCTIONS.fromEntries;
    const draft: Draft = {};
    for (const entry of entries) {
      if (Object(entry) !== entry) failAtCallOf(callee, `An entry must be an object, but found ${describe(entry)}.`);
      const { 0: given, 1: value } = entry;
      const key = typeof given === "string" ? given : toPropertyKey(given);
      if (typeof key === "symbol") refuseSymbolKey(key, callee);
      setProperty(draft, key, checked(value, key, callee));
    }
    return internStringKeys(draft);
  },
};

export const TUPLE_FUNCTIONS = {
  isTuple,
  of: (...items: unknown[]): object => internTuple(items, TUPLE_FUNCTIONS.of),
  /** Stops at the first bad item, and closes the iterator. */
  from(source: Iterable<unknown>, change?: (item: unknown, index: number) => unknown, thisArg?: unknown): object {
    const take = (item: unknown, index: number): unknown =>
      checked(change === undefined ? item : change.call(thisArg, item, index), index, TUPLE_FUNCTIONS.from);
    if (change !== undefined && typeof change !== "function") {
      failAtCallOf(TUPLE_FUNCTIONS.from, `Tuple.from() maps with a function, but found ${describe(change)}.`);
    }
    return internTuple(Array.from(source, take));
  },
};

function checked(value: unknown, place: string | number, callee: Callee): unknown {
  return Object(value) !== value || isRecord(value) || isTuple(value) ? value : refuseValue(value, place, callee);
}
