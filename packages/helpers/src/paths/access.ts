/** How to read and write a private copy of one kind of container. */
export interface Access<Copy = object, Key = unknown> {
  /** The value under `key`, or `MISSING`. */
  get(copy: Copy, key: Key): unknown;
  set(copy: Copy, key: Key, value: unknown): void;
  delete(copy: Copy, key: Key): void;
}

export const MISSING = Symbol();

export const properties: Access<Record<PropertyKey, unknown>, PropertyKey> = {
  get: (copy, key) => (Object.hasOwn(copy, key) ? copy[key] : MISSING),
  set(copy, key, value) {
    // Any other assignment could reach a setter: the literal's own, `__proto__`, or one on a prototype.
    if (Object.getOwnPropertyDescriptor(copy, key)?.writable) copy[key] = value;
    else Object.defineProperty(copy, key, { value, writable: true, enumerable: true, configurable: true });
  },
  delete: (copy, key) => delete copy[key],
};

/** The index is checked already, and may be a string or a bigint. */
export const elements: Access<unknown[], number> = {
  get: (copy, index) => copy[index],
  set: (copy, index, value) => (copy[index] = value),
  delete: (copy, index) => copy.splice(Number(index), 1),
};

export const entries: Access<Map<unknown, unknown>> = {
  get: (copy, key) => (copy.has(key) ? copy.get(key) : MISSING),
  set: (copy, key, value) => copy.set(key, value),
  delete: (copy, key) => copy.delete(key),
};
