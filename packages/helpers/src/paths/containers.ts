import { copyProperties, defineProperty, isEnumerable, type Properties, setProperty } from "../copy-properties.js";
import { KIND, type Kind } from "../records/kind.js";

/** What a container gives for a step that it lacks. */
export const MISSING = Symbol("missing");

/** How paths work on one sort of container. Keys are converted and checked already. */
export interface Access<Container = object, Key = unknown> {
  copy(container: Container): Container;
  /** The value under `key`, or `MISSING`. */
  get(container: Container, key: Key): unknown;
  set(copy: Container, key: Key, value: unknown): void;
  delete(copy: Container, key: Key): void;
}

export const objects: Access<Properties, PropertyKey> = {
  copy: copyProperties,
  get: (object, key) => (Object.hasOwn(object, key) ? object[key] : MISSING),
  set: setProperty,
  delete: (copy, key) => delete copy[key],
};

const bareObjects: typeof objects = { ...objects, copy: (object) => Object.assign(Object.create(null), object) };

/** The object of a literal, which may have accessors and any prototype. */
export const literals: typeof objects = {
  ...objects,
  set(literal, key, value) {
    if (Object.getOwnPropertyDescriptor(literal, key)?.writable) literal[key] = value;
    else defineProperty(literal, key, value);
  },
};

export const arrays: Access<unknown[], number> = {
  copy: (array) => Array.prototype.slice.call(array),
  get: (array, index) => (index < array.length ? array[index] : MISSING),
  set: (copy, index, value) => (copy[index] = value),
  delete: (copy, index) => copy.splice(index, 1),
};

export const maps: Access<Map<unknown, unknown>> = {
  copy(map) {
    // In V8 this takes two thirds of the time of `new Map(map)`.
    const copy = new Map();
    map.forEach((value, key) => copy.set(key, value));
    return copy;
  },
  get: (map, key) => (map.has(key) ? map.get(key) : MISSING),
  set: (copy, key, value) => copy.set(key, value),
  delete: (copy, key) => copy.delete(key),
};

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** The kind of a record or tuple. They carry their own operations, so a program without them loads none of that. */
export function kindOf(value: object): Kind | undefined {
  const kind = (value as { [KIND]?: Kind })[KIND];
  return kind?.has?.(value) === true ? kind : undefined;
}

/** The access for a plain object, an array or a `Map`, from any realm. */
export function mutableAccessOf(value: object): Access | undefined {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return objects;
  if (prototype === null) return bareObjects;
  if (Array.isArray(value)) return isPrototypeOf(Array, prototype) ? arrays : undefined;
  if (isPrototypeOf(Map, prototype)) return maps;
  return isPrototypeOf(Object, prototype) ? objects : undefined;
}

/** Whether `prototype` is that of the class `builtIn` itself, in this realm or another, and not of a subclass. */
function isPrototypeOf(builtIn: { prototype: object }, prototype: object): boolean {
  if (prototype === builtIn.prototype) return true;
  if (KIND in prototype) return false;
  // A built-in class has the same source text in every realm, and no other function can have it.
  const { constructor } = prototype;
  return prototype === constructor?.prototype && builtIn.toString.call(constructor) === builtIn.toString();
}

/** Reads a container that has not been copied, and so may have properties that a copy would leave out. */
export function peek(container: object, access: Access, key: unknown): unknown {
  const isHidden = access !== arrays && access !== maps && !isEnumerable(container, key as PropertyKey);
  return isHidden ? MISSING : access.get(container, key);
}

/** The index of the first element that `finder` accepts, or -1. */
export function findIndex(list: ArrayLike<unknown>, finder: Finder): number {
  for (let index = 0; index < list.length; index++) {
    if (finder(list[index], index)) return index;
  }
  return -1;
}

export type Finder = (element: unknown, index: number) => unknown;
