export type Properties = { [key: PropertyKey]: unknown };

/** Gives `object` an ordinary property. Unlike an assignment, this reaches no setter and no prototype. */
export function defineProperty(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
}

/** As `defineProperty`, and quicker, for a plain object that has no accessor. */
export function setProperty(object: Properties, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) defineProperty(object, key, value);
  else object[key] = value;
}

/** Converts `key` as a property access does. */
export function toPropertyKey(key: unknown): string | symbol {
  return Reflect.ownKeys({ [key as PropertyKey]: 0 })[0]!;
}

export function isEnumerable(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/**
 * What `{ ...source }` gives. A later build step may turn a spread into assignments, which would hand a `__proto__` key
 * to its setter. And at a place that sees many shapes, V8 runs `Object.assign` twice as fast as a spread.
 */
export function copyProperties(source: object): Properties {
  for (const key in source) {
    if (key in Object.prototype) return copyByDefining(source as Properties);
  }
  return Object.assign({}, source as Properties);
}

function copyByDefining(source: Properties): Properties {
  const copy = {};
  for (const key of Reflect.ownKeys(source)) {
    if (isEnumerable(source, key)) defineProperty(copy, key, source[key]);
  }
  return copy;
}
