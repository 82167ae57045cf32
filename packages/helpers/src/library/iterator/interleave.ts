import { kindOf } from "../kind-of.js";

/** Lazily takes one item from each iterable in turn until one ends, then closes the rest. */
export function interleave<Items extends unknown[]>(
  ...iterables: { [Index in keyof Items]: Iterable<Items[Index]> }
): Generator<Items[number], void, undefined> {
  iterables.forEach((iterable, index) => {
    if (typeof iterable?.[Symbol.iterator] === "function") return;
    throw new TypeError(`interleave takes iterables, but argument ${index + 1} is ${kindOf(iterable)}.`);
  });
  return takeTurns(iterables);
}

function* takeTurns<Item>(iterables: Iterable<Item>[]): Generator<Item, void, undefined> {
  // An iterator is out of the queue during its turn, so one that ends or throws is not closed.
  const queue: Iterator<Item>[] = [];
  const errors: unknown[] = [];
  try {
    for (const iterable of iterables) queue.push(iterable[Symbol.iterator]());
    for (let iterator = queue.shift(); iterator; iterator = queue.shift()) {
      const step = iterator.next();
      if (Object(step) !== step) throw new TypeError(`interleave: an iterator gave ${kindOf(step)}, not a result.`);
      if (step.done) return;
      const { value } = step;
      queue.push(iterator);
      yield value;
    }
  } catch (error) {
    errors.push(error);
  } finally {
    closeAll(queue, errors);
  }
}

/** Closes every iterator whatever the others do, then throws the first error of all. */
function closeAll(iterators: Iterator<unknown>[], errors: unknown[]): void {
  for (const iterator of iterators) {
    try {
      iterator.return?.();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
