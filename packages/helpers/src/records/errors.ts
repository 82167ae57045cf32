import { type Callee, failAtCallOf } from "../caller-error.js";

/** `value` cannot be held by a record or tuple. `place` is its key, or its index. */
export function refuseValue(value: unknown, place: string | number, callee: Callee): never {
  const isKey = typeof place === "string";
  const rule = `A ${isKey ? "record" : "tuple"} holds only primitives, records and tuples`;
  failAtCallOf(
    callee,
    `${rule}, but ${isKey ? `key ${JSON.stringify(place)}` : `index ${place}`} is ${describe(value)}.`,
  );
}

export function refuseSymbolKey(key: symbol, callee: Callee): never {
  failAtCallOf(callee, `A record has only string keys, but found ${String(key)}.`);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name && name !== "Object" ? `an instance of ${name}` : "an object";
}
