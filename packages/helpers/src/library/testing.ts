// A Temporal value keeps its data in internal slots, so a deep comparison finds no difference between two of one type.
import { kindOf } from "./kind-of.js";

/** What `revealTemporal` puts in place of a Temporal value. A class, so that no plain data is strictly equal to it. */
class TemporalText {
  constructor(readonly text: string) {}
}

/** An equality tester for `expect.addEqualityTesters`: Temporal values are equal if their types and their texts are. */
export function temporalEquality(one: unknown, other: unknown): boolean | undefined {
  const text = textOf(one);
  const otherText = text && textOf(other);
  return otherText === undefined ? undefined : text === otherText;
}

/** A deep copy in which each Temporal value shows its type and text, for a comparison that takes no tester. */
export function revealTemporal(value: unknown): unknown {
  return reveal(value, new Map());
}

function textOf(value: unknown): string | undefined {
  const kind = kindOf(value);
  return kind.startsWith("Temporal.") && kind !== "Temporal.Now" ? `${kind} ${String(value)}` : undefined;
}

function reveal(value: unknown, copies: Map<unknown, object>): unknown {
  const text = textOf(value);
  if (text !== undefined) return new TemporalText(text);
  const known = copies.get(value);
  if (known) return known;
  const copy = blankFor(value);
  if (!copy) return value;

  copies.set(value, copy);
  const inner = (member: unknown) => reveal(member, copies);
  if (copy instanceof Map) for (const [key, item] of value as typeof copy) copy.set(inner(key), inner(item));
  if (copy instanceof Set) for (const item of value as typeof copy) copy.add(inner(item));
  for (const key of Reflect.ownKeys(value as object)) {
    const { enumerable } = Object.getOwnPropertyDescriptor(value, key)!;
    Object.defineProperty(copy, key, { value: inner(Reflect.get(value as object, key)), enumerable, writable: true });
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(value));
}

/** An empty container like `value`. Other objects, such as dates, have slots that a copy would lose. */
function blankFor(value: unknown): object | undefined {
  const kind = kindOf(value);
  if (kind === "Array") return [];
  if (kind === "Map") return new Map();
  if (kind === "Set") return new Set();
  if (kind === "Error") return new Error();
  return kind === "Object" ? {} : undefined;
}
