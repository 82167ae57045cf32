// The checks of the code that `"speed"` writes in place. They only ever decline: the path helpers then do the entry.

/**
 * A key that nothing has. Reading it at the call site makes the engine learn the value's shape there, and from a known
 * shape `Object.getPrototypeOf` costs nothing. Without that it is a call into the runtime at every step.
 */
export const shape = /* @__PURE__ */ Symbol("shape");

/** Whether `value`, which is not null, is a plain object of this realm. Callers also pass `value[shape]`. */
export function isPlain(value: unknown): boolean {
  return typeof value === "object" && Object.getPrototypeOf(value) === Object.prototype;
}

/** A copy of `value`, if it is a plain array of this realm. */
export function copyArray(value: unknown): unknown[] | false {
  return Array.isArray(value) && Object.getPrototypeOf(value) === Array.prototype && Array.prototype.slice.call(value);
}

/** Whether `copy[key]` can be read and assigned with no conversion, and with no prototype taking part. */
export function isStep(copy: object, key: unknown): boolean {
  if (!Array.isArray(copy)) return (typeof key === "string" || typeof key === "number") && !(key in Object.prototype);
  return typeof key === "number" && key >>> 0 === key && (key < copy.length || (key === copy.length && !(key in copy)));
}
