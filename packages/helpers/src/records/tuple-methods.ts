import { type TupleInstance, isRecord, isTuple } from "./instances.js";
import { internTuple } from "./intern.js";

type Method = (this: TupleInstance, ...parameters: never[]) => unknown;

const arrayMethods = Array.prototype as unknown as { [name: string]: Method };

/** These are generic, and work on a tuple as they are. */
const BORROWED =
  "at entries every find findIndex findLast findLastIndex forEach includes indexOf join keys lastIndexOf reduce reduceRight some values";
/** These are generic too, but return an array. On a tuple, which is no array, they never look for a species. */
const WRAPPED = "filter map slice toReversed toSorted toSpliced with";

export function itemsOf(tuple: ArrayLike<unknown>): unknown[] {
  const items = new Array<unknown>(tuple.length);
  for (let index = 0; index < items.length; index++) items[index] = tuple[index];
  return items;
}

/**
 * Opens the tuples and arrays among `items`, `depth` levels down, with a stack of its own as nesting has no limit.
 * `keepEmpty` is for text, where an empty one still takes its place between two commas.
 */
function flatten(items: ArrayLike<unknown>, depth: number, keepEmpty?: boolean): unknown[] {
  const flat: unknown[] = [];
  const stack = [{ items, next: 0 }];
  for (let top; (top = stack.at(-1));) {
    if (top.next >= top.items.length) stack.pop();
    else if (top.next++ in top.items) {
      const item = top.items[top.next - 1];
      const opens = stack.length <= depth && (isTuple(item) || Array.isArray(item)) && !(keepEmpty && !item.length);
      if (opens) stack.push({ items: item, next: 0 });
      else flat.push(item);
    }
  }
  return flat;
}

function wrap(name: string): Method {
  const method = arrayMethods[name]!;
  return function (...parameters) {
    return internTuple(method.apply(this, parameters) as unknown[]);
  };
}

export const tupleMethods: { [name: string | symbol]: Method } & ThisType<TupleInstance> = {
  ...Object.fromEntries(BORROWED.split(" ").map((name) => [name, arrayMethods[name]!])),
  ...Object.fromEntries(WRAPPED.split(" ").map((name) => [name, wrap(name)])),
  [Symbol.iterator]: arrayMethods.values!,
  concat(...items: unknown[]) {
    // Unlike `flat`, this keeps the places of an array's holes.
    const filled = Array.from(items, (item) => (Array.isArray(item) ? itemsOf(item) : item));
    return internTuple(flatten([this, ...filled], 1));
  },
  flat(depth = 1) {
    return internTuple(flatten(this, +depth));
  },
  flatMap(...parameters) {
    return internTuple(flatten(arrayMethods.map!.apply(this, parameters) as unknown[], 1));
  },
  toString() {
    return flatten(this, Infinity, true).join();
  },
  toLocaleString(...parameters: []) {
    const items = Array.from(flatten(this, Infinity, true), (item) => (isRecord(item) ? String(item) : item));
    return items.toLocaleString(...parameters);
  },
  toJSON() {
    return itemsOf(this);
  },
  valueOf() {
    return this;
  },

  // The names that the proposal first had, and that its polyfill keeps.
  reversed: wrap("toReversed"),
  sorted: wrap("toSorted"),
  spliced: wrap("toSpliced"),
  popped() {
    return internTuple([].slice.call(this, 0, -1));
  },
  shifted() {
    return internTuple([].slice.call(this, 1));
  },
  pushed(...items: unknown[]) {
    return internTuple([...itemsOf(this), ...items]);
  },
  unshifted(...items: unknown[]) {
    return internTuple([...items, ...itemsOf(this)]);
  },
};
