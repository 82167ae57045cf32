import { type TupleInstance, isRecord, isTuple } from "./instances.js";
import { internTuple } from "./intern.js";

type Method = (this: TupleInstance, ...parameters: never[]) => unknown;
type Methods = { [name: string | symbol]: Method } & ThisType<TupleInstance>;

const arrayMethods = Array.prototype as unknown as { [name: string]: Method };

/** These are generic, and work on a tuple as they are. */
const BORROWED = [
  ...["at", "includes", "indexOf", "lastIndexOf", "join", "keys", "values", "entries"],
  ...["every", "some", "find", "findIndex", "findLast", "findLastIndex", "forEach", "reduce", "reduceRight"],
];
/** These are generic too, but return an array. On a tuple, which is no array, they never look for a species. */
const WRAPPED = ["filter", "map", "slice", "toReversed", "toSorted", "toSpliced", "with"];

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
  while (stack.length > 0) {
    const top = stack.at(-1)!;
    const index = top.next++;
    if (index >= top.items.length) {
      stack.pop();
    } else if (index in top.items) {
      const item = top.items[index];
      const isList = isTuple(item) || Array.isArray(item);
      if (isList && stack.length <= depth && !(keepEmpty && item.length === 0)) stack.push({ items: item, next: 0 });
      else flat.push(item);
    }
  }
  return flat;
}

/** The methods that make a tuple, each as a function that gives its items. */
const makers: Methods = {
  ...arrayMethodsNamed(WRAPPED),
  concat(...items: unknown[]) {
    // Unlike `flat`, this keeps the places of an array's holes.
    const filled = Array.from(items, (item) => (Array.isArray(item) ? itemsOf(item) : item));
    return flatten([this, ...filled], 1);
  },
  flat(depth = 1) {
    return flatten(this, +depth);
  },
  flatMap(...parameters) {
    return flatten(arrayMethods.map!.apply(this, parameters) as unknown[], 1);
  },

  // The names that the proposal first had, and that its polyfill keeps.
  reversed: arrayMethods.toReversed!,
  sorted: arrayMethods.toSorted!,
  spliced: arrayMethods.toSpliced!,
  popped() {
    return Array.prototype.slice.call(this, 0, -1);
  },
  shifted() {
    return Array.prototype.slice.call(this, 1);
  },
  pushed(...items: unknown[]) {
    return [...itemsOf(this), ...items];
  },
  unshifted(...items: unknown[]) {
    return [...items, ...itemsOf(this)];
  },
};

export const tupleMethods: Methods = {
  ...arrayMethodsNamed(BORROWED),
  ...Object.fromEntries(Object.entries(makers).map(([name, maker]) => [name, returningTuple(name, maker)])),
  [Symbol.iterator]: arrayMethods.values!,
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
};

function arrayMethodsNamed(names: string[]): Methods {
  return Object.fromEntries(names.map((name) => [name, arrayMethods[name]!]));
}

function returningTuple(name: string, maker: Method): Method {
  const method: Method = function (...parameters) {
    return internTuple(maker.apply(this, parameters) as unknown[], method);
  };
  return Object.defineProperty(method, "name", { value: name });
}
