const { interleave, slice } = require("@demerara/helpers/js/iterator");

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

describe("slice", () => {
  test("gives what an array's slice gives", () => {
    const bounds = [0, 1, 2, 3, 4, Infinity, undefined];
    for (const from of bounds) {
      for (const to of bounds) expect([...slice("abc", from, to)]).toEqual([..."abc"].slice(from, to));
    }
  });

  test("is lazy, takes no item past the end, and then closes the source", () => {
    const items = slice(logged("a", Infinity), 1, 3);
    expect(log).toEqual([]);
    expect([...items]).toEqual(["a", "a"]);
    expect(log).toEqual(["a.next", "a.next", "a.next", "a.return"]);
  });

  test("an empty range takes nothing and closes the source", () => {
    expect([...slice(logged("a", 9), 0, 0), ...slice(logged("b", 9), 5, 2)]).toEqual([]);
    expect(log).toEqual(["a.return", "b.return"]);
  });

  test("closes the source when left early, but not one that has ended", () => {
    const [first] = slice(logged("a", 9), 0);
    expect([first, ...slice(logged("b", 0), 0, 5), ...log]).toEqual(["a", "a.next", "a.return", "b.next"]);
  });

  test("refuses bad arguments at once", () => {
    for (const bound of [-1, -Infinity, NaN, 0.5]) {
      expect(() => slice([], bound)).toThrow(RangeError);
      expect(() => slice([], 0, bound)).toThrow(`"to" must be a whole number, 0 or more, but is ${bound}`);
    }
    expect(() => slice([], "1")).toThrow('a number for "from", but got string');
    expect(() => slice({}, 0)).toThrow("an iterable, but got Object");
  });
});
