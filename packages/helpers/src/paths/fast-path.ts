// The checks of the code that `"speed"` writes in place. They only ever decline: the path helpers then do the entry.
import { isObject } from "./containers.js";

/**
 * Whether the object `value` is a plain object of this realm. Callers also pass `"" in value`, unread: it makes the
 * engine learn the shape at the call site, and for a known shape `Object.getPrototypeOf` costs nothing.
 */
export function isPlain(value: object): boolean {
  return Object.getPrototypeOf(value) === Object.prototype && typeof value === "object";
}

/** A copy of the object `value`, if it is a plain array of this realm. */
export function copyArray(value: object): unknown[] | false {
  // The prototype comes first, as `Array.isArray` makes V8 forget the shape.
  return Object.getPrototypeOf(value) === Array.prototype && Array.isArray(value) && Array.prototype.slice.call(value);
}

/** Whether `copy[key]` can be read and assigned with no conversion, and with no prototype taking part. */
export function isStep(copy: object, key: unknown): boolean {
  if (!Array.isArray(copy)) return !isObject(key) && !((key as PropertyKey) in Object.prototype);
  return typeof key === "number" && key >>> 0 === key && (key < copy.length || (key === copy.length && !(key in copy)));
}
