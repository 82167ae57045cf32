import { KIND, type Kind } from "../../records/kind.js";

export type Members = { [key: string]: unknown };
export type Shape = "object" | "array" | "record" | "tuple";

/** What a pointer can step into, from any realm. All else, such as a `Date` or an instance of a class, is a leaf. */
export function shapeOf(value: unknown): Shape | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const prototype: object | null = Object.getPrototypeOf(value);
  // `Array.prototype` is itself an array, and the prototype of a subclass is not.
  if (Array.isArray(value)) return Array.isArray(prototype) ? "array" : undefined;
  if (prototype === Object.prototype || prototype === null) return "object";
  return immutableKindOf(value)?.name ?? (isObjectPrototype(prototype) ? "object" : undefined);
}

export function isList(shape: Shape | undefined): boolean {
  return shape === "array" || shape === "tuple";
}

export function immutableKindOf(value: object): Kind | undefined {
  const kind = (value as { [KIND]?: Kind })[KIND];
  return kind?.has?.(value) === true ? kind : undefined;
}

/** Inherited and hidden properties count as missing. */
export function hasMember(container: object, key: string): boolean {
  return Object.prototype.propertyIsEnumerable.call(container, key);
}

function isObjectPrototype(prototype: object): boolean {
  return Object.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, "isPrototypeOf");
}
