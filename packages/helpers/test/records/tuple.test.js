const fc = require("fast-check");
const { Record, Tuple, tuple } = require("@demerara/helpers/records");

const MUTATORS = ["copyWithin", "fill", "pop", "push", "reverse", "shift", "sort", "splice", "unshift"];
const RENAMED = {
  __proto__: null,
  popped: "pop",
  pushed: "push",
  reversed: "reverse",
  shifted: "shift",
  sorted: "sort",
  spliced: "splice",
  unshifted: "unshift",
};
const SHARED = Object.getOwnPropertyNames(Array.prototype).filter(
  (name) => !["length", "constructor", ...MUTATORS].includes(name),
);

const toTuples = (value) => (Array.isArray(value) ? tuple(value.map(toTuples)) : value);

const primitive = fc.constantFrom(-2, -1, 0, 1, 2, 10, 1.5, NaN, Infinity, "1", "b", undefined, null, true);
const { nested } = fc.letrec((tie) => ({ nested: fc.array(fc.oneof({ maxDepth: 3 }, primitive, tie("nested"))) }));
const callback = fc.constantFrom(
  (item) => item,
  (item, index) => String(item) < String(index),
  (item, index) => String(item).length - String(index).length,
  function (item, index, all) {
    return `${typeof this}${all?.length}`;
  },
);
const TAKES_CALLBACK = /^(every|filter|find|flatMap|forEach|map|reduce|some|sort|toSorted)/;

function outcome(call) {
  try {
    const result = call();
    return toTuples(typeof result?.next === "function" ? [...result] : result);
  } catch (error) {
    return error.name;
  }
}

test.each([...SHARED, ...Object.keys(RENAMED)])("%s agrees with an array's", (name) => {
  const values = fc.array(primitive, { maxLength: name === "toLocaleString" ? 0 : 3 });
  const withCallback = fc.tuple(callback, values).map(([first, rest]) => [first, ...rest]);
  const parameters = TAKES_CALLBACK.test(name) ? fc.oneof(withCallback, values) : values;
  const property = fc.property(nested, parameters, (items, given) => {
    const found = outcome(() => {
      const result = toTuples(items)[name](...given);
      expect(Array.isArray(result)).toBe(false);
      return result;
    });
    const expected = outcome(() => {
      const result = items[RENAMED[name] ?? name](...given);
      return name in RENAMED ? items : result;
    });
    expect(found).toBe(expected);
  });
  fc.assert(property, process.env.DEMERARA_LONG === "1" ? { numRuns: 10_000 } : { numRuns: 100, seed: 7 });
});

test("a tuple has no method that mutates, and lists only its indices", () => {
  const pair = Tuple("a", "b");
  expect(MUTATORS.filter((name) => name in pair)).toEqual([]);
  const keys = [];
  for (const key in pair) keys.push(key);
  expect(keys).toEqual(["0", "1"]);
  expect([Reflect.set(pair, 0, "c"), Reflect.set(pair, 2, "c"), Reflect.set(pair, "length", 0)]).not.toContain(true);
});

test("an array's concat opens a tuple", () => {
  expect([1].concat(Tuple(2, Tuple(3)))).toEqual([1, 2, Tuple(3)]);
});

test("concat and flatMap open tuples and arrays, one level down", () => {
  expect(Tuple(1).concat(Tuple(2, Tuple(3)), [4], 5)).toBe(Tuple(1, 2, Tuple(3), 4, 5));
  expect(Tuple(1, 2).flatMap((n) => (n === 1 ? [n, n] : Tuple(Tuple(n))))).toBe(Tuple(1, 1, Tuple(2)));
});

test("a hole in an array reads as it does for an array's methods", () => {
  const sparse = Object.assign([], { 1: "x" });
  expect(Tuple().concat(sparse)).toBe(Tuple(undefined, "x"));
  expect(Tuple.from(sparse)).toBe(Tuple(undefined, "x"));
  expect(Tuple(0).flatMap(() => sparse)).toBe(Tuple("x"));
});

test("a callback gets the tuple itself, and may not put an object in the result", () => {
  expect(Tuple(1).map((item, index, all) => all)).toBe(Tuple(Tuple(1)));
  expect(() => Tuple(1, 2).map((n) => (n === 2 ? {} : n))).toThrow("index 1 is an object");
});

test("no method looks at a species", () => {
  const original = Object.getOwnPropertyDescriptor(Array, Symbol.species);
  const get = jest.fn(() => Array);
  const values = Tuple(1, Tuple(2));
  const calls = [...SHARED, ...Object.keys(RENAMED)].map((name) => [name, TAKES_CALLBACK.test(name) ? [Number] : []]);
  Object.defineProperty(Array, Symbol.species, { get });
  try {
    for (const [name, parameters] of calls) values[name](...parameters);
  } finally {
    Object.defineProperty(Array, Symbol.species, original);
  }
  expect(get).not.toHaveBeenCalled();
});

test("Tuple.from and Tuple.of are as Array's", () => {
  expect(Tuple.from("a😀")).toBe(Tuple.of("a", "😀"));
  expect(
    Tuple.from(
      { length: 2 },
      function (_, index) {
        return this.start + index;
      },
      { start: 5 },
    ),
  ).toBe(Tuple(5, 6));
  expect(Tuple(3).length).toBe(1);
});

test("a record in a tuple has a text", () => {
  expect(Tuple(Tuple(Record({})), 1).toLocaleString()).toBe("[object Record],1");
});
