import type { Kind } from "../records/kind.js";
import { elements, entries, properties } from "./access.js";
import { Draft } from "./draft.js";

// Records and tuples carry their own operations, so that a program without them does not load their runtime.
const KIND = Symbol.for("demerara.kind.v1");

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

/** The kind of a record or tuple, and nothing for any other object. */
export function kindOf(value: object): Kind | undefined {
  const kind = (value as { [KIND]?: Kind })[KIND];
  return kind?.has?.(value) === true ? kind : undefined;
}

/** Copies a container. Gives nothing for a value that is not one. */
export function open(value: unknown): Draft | undefined {
  if (typeof value !== "object" || !value) return;
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === Object.prototype) return new Draft({ ...value }, properties);
  if (!prototype) return new Draft({ __proto__: null, ...value }, properties);
  const kind = kindOf(value);
  if (kind) return new Draft(kind.open(value), kind.name === "tuple" ? elements : properties, kind);
  if (Array.isArray(value) && isPrototypeOf(Array, prototype)) {
    return new Draft(Array.prototype.slice.call(value), elements);
  }
  if (isPrototypeOf(Map, prototype)) return new Draft(new Map(value as Map<unknown, unknown>), entries);
  if (isPrototypeOf(Object, prototype)) return new Draft({ ...value }, properties);
}

/** Whether `prototype` is that of the class `builtIn` itself, in this realm or another, and not of a subclass. */
function isPrototypeOf(builtIn: { prototype: object }, prototype: object): boolean {
  // A built-in class has the same source text in every realm, and no other function can have it.
  return (
    prototype === builtIn.prototype ||
    (prototype === prototype.constructor?.prototype && builtIn.toString.call(prototype.constructor) === `${builtIn}`)
  );
}
