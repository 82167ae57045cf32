/** `value` cannot be held by a record or tuple. `place` is its key, or its index. */
export function mutableValueError(value: unknown, place: string | number): TypeError {
  const [kind, where] =
    typeof place === "string" ? ["record", `key ${JSON.stringify(place)}`] : ["tuple", `index ${place}`];
  return new TypeError(`A ${kind} holds only primitives, records and tuples, but ${where} is ${describe(value)}.`);
}

export function symbolKeyError(key: symbol): TypeError {
  return new TypeError(`A record has only string keys, but found ${String(key)}.`);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name && name !== "Object" ? `an instance of ${name}` : "an object";
}
