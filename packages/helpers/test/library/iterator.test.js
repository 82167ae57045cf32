const { interleave } = require("@demerara/helpers/js/iterator");

let log;
beforeEach(() => (log = []));

/** An iterable that logs its calls, and throws from the method that `failing` names. */
function logged(name, length, failing) {
  const call = (method, result) => {
    log.push(`${name}.${method}`);
    if (method === failing) throw new Error(`${name} failed`);
    return result;
  };
  return {
    [Symbol.iterator]: () => ({
      next: () => call("next", { done: length-- === 0, value: name }),
      return: () => call("return", {}),
    }),
  };
}

test("takes turns until one ends, and closes the rest", () => {
  expect([...interleave(logged("a", 9), logged("b", 1), logged("c", 9))]).toEqual(["a", "b", "c", "a"]);
  expect(log.slice(-3)).toEqual(["b.next", "c.return", "a.return"]);
  expect([...interleave()]).toEqual([]);
});

test("takes no more than is asked for, and closes all when left early", () => {
  const turns = interleave(logged("a", Infinity), logged("b", Infinity));
  expect(log).toEqual([]);
  const [first] = turns;
  expect([first, ...log]).toEqual(["a", "a.next", "b.return", "a.return"]);
});

test("when one throws, closes the others and keeps the first error", () => {
  expect(() => [...interleave(logged("a", 9, "next"), logged("b", 9, "return"), logged("c", 9))]).toThrow("a failed");
  expect(log).toEqual(["a.next", "b.return", "c.return"]);
});

test("reports a failure to close", () => {
  expect(() => [...interleave([], logged("b", 9, "return"))]).toThrow("b failed");
});

test("refuses at once what is not iterable", () => {
  expect(() => interleave("ab", null)).toThrow("argument 2 is null");
});
