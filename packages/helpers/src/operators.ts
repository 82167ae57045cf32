/** `key !in object`. */
export function notIn(key: PropertyKey, object: object): boolean {
  return !(key in object);
}

/** `value !instanceof type`. */
export function notInstanceof(value: unknown, type: abstract new (...parameters: never[]) => unknown): boolean {
  return !(value instanceof type);
}
