// What the functions of `"speed"` call. A check only ever declines: the other helpers then do the entry.
import { findIndex, type Finder, isObject } from "./containers.js";

// Read once, which keeps `isPlain` so short that V8 always inlines it.
const { getPrototypeOf, prototype: OBJECT_PROTOTYPE } = Object;

/**
 * Whether the object `value` is a plain object of this realm. Callers also pass `"" in value`, unread: it makes the
 * engine learn the shape at the call site, and for a known shape `Object.getPrototypeOf` costs nothing.
 */
export function isPlain(value: object): boolean {
  return getPrototypeOf(value) === OBJECT_PROTOTYPE && typeof value === "object";
}

/** As `isPlain`, but a plain array will do too. */
export function isPlainOrArray(value: object): boolean {
  // The prototype comes first, as `Array.isArray` makes V8 forget the shape.
  const prototype: unknown = getPrototypeOf(value);
  return Array.isArray(value)
    ? prototype === Array.prototype
    : prototype === OBJECT_PROTOTYPE && typeof value === "object";
}

/** A copy of the object `value`, if it is a plain array of this realm. Code from the first release calls this. */
export function copyArray(value: object): unknown[] | false {
  return getPrototypeOf(value) === Array.prototype && Array.isArray(value) && Array.prototype.slice.call(value);
}

/** Whether `container[key]` can be read and assigned with no conversion, and with no prototype taking part. */
export function isStep(container: object, key: unknown): boolean {
  if (!Array.isArray(container)) return !isObject(key) && !((key as PropertyKey) in OBJECT_PROTOTYPE);
  if (typeof key !== "number" || key >>> 0 !== key) return false;
  return key < container.length || (key === container.length && !(key in container));
}

const findsNothing: Finder = () => false;

/** On an array, runs `finder`, and gives a key with the same outcome that runs none of the user's code. */
export function findStep(container: object, finder: Finder): number | Finder {
  if (!Array.isArray(container)) return finder;
  const index = findIndex(container, finder);
  return index < 0 ? findsNothing : index;
}

/** Up to this many elements are quicker to move than to call `splice`, which also makes an array of what it removes. */
const FEW_ELEMENTS = 16;

/** As `list.splice(index, 1)`. */
export function removeAt(list: unknown[], index: number): void {
  const last = list.length - 1;
  if (last - index <= FEW_ELEMENTS) for (; index < last && index + 1 in list; index++) list[index] = list[index + 1];
  if (index === last) list.pop();
  else list.splice(index, 1);
}

/**
 * Whether `copy`, which is a spread in the caller's file, still defines properties. A later build step may have made it
 * assign them, and then a `__proto__` key in the data would set a prototype.
 */
export function isTrueSpread(copy: (source: object) => object): boolean {
  return Object.hasOwn(copy(JSON.parse('{ "__proto__": 0 }')), "__proto__");
}
