import { kindOf } from "../kind-of.js";

/** Lazily gives the items from index `from` up to, but not including, `to`. Then it closes the source. */
export function slice<Item>(iterable: Iterable<Item>, from = 0, to = Infinity): Generator<Item, void, undefined> {
  if (typeof iterable?.[Symbol.iterator] !== "function") {
    throw new TypeError(`slice takes an iterable, but got ${kindOf(iterable)}.`);
  }
  requireBound(from, "from");
  requireBound(to, "to");
  return takeBetween(iterable, from, to);
}

function requireBound(bound: unknown, name: string): void {
  if (typeof bound !== "number") throw new TypeError(`slice takes a number for "${name}", but got ${kindOf(bound)}.`);
  if (bound >= 0 && Math.floor(bound) === bound) return;
  throw new RangeError(`slice counts from the start, so "${name}" must be a whole number, 0 or more, but is ${bound}.`);
}

function* takeBetween<Item>(iterable: Iterable<Item>, from: number, to: number): Generator<Item, void, undefined> {
  if (from >= to) {
    iterable[Symbol.iterator]().return?.();
    return;
  }
  let index = 0;
  for (const item of iterable) {
    if (index >= from) yield item;
    if (++index === to) return;
  }
}
