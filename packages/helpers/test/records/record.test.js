const { Record, Tuple, record, tuple } = require("@demerara/helpers/records");

test("keys are sorted by code unit, after the integer keys", () => {
  const keys = ["2", "10", "", "-1", "1.5", "B", "a", "😀", "\uffff"];
  const many = [...keys.slice(0, 7), ..."bcdefghijklmnop", ...keys.slice(7)];
  for (const sorted of [keys, many]) {
    expect(Reflect.ownKeys(Record.fromEntries(sorted.toReversed().map((key) => [key, 0])))).toEqual(sorted);
  }
});

test("a record inherits no string key, and cannot come to", () => {
  const prototype = Object.getPrototypeOf(record({}));
  expect([Object.getOwnPropertyNames(prototype), Object.getPrototypeOf(prototype)]).toEqual([[], null]);
  expect(Reflect.set(prototype, "stray", 1)).toBe(false);
  expect(prototype).toBe(Record.prototype);
});

test("a record is frozen, and its source is not", () => {
  const source = { a: 1 };
  const made = record(source);
  source.a = 2;
  expect([Object.isFrozen(made), made.a, source.a]).toEqual([true, 1, 2]);
});

test("`__proto__` is an ordinary key", () => {
  const made = Record.fromEntries([["__proto__", record({ a: 1 })]]);
  expect([Object.keys(made), made.a]).toEqual([["__proto__"], undefined]);
  expect(Record({ ...made })).toBe(made);
});

test("-0 is stored as 0", () => {
  expect(record({ negativeFirst: -0 }).negativeFirst).toBe(0);
  expect(Tuple("negative first", -0)[1]).toBe(0);
});

test("Record() reads each own enumerable property once", () => {
  let reads = 0;
  const source = Object.create({ inherited: 1 }, { a: { get: () => ++reads, enumerable: true }, hidden: { value: 1 } });
  Object.defineProperty(source, Symbol("hidden"), { value: 1 });
  expect(Record(source)).toBe(record({ a: 1 }));
  expect(reads).toBe(1);
  expect(Record(Tuple("x"))).toBe(record({ 0: "x" }));
});

test("Record.fromEntries takes any iterable of pairs, and the last of a key wins", () => {
  expect(Record.fromEntries(new Map([[1, "x"]]))).toBe(record({ 1: "x" }));
  expect(Record.fromEntries(Tuple(Tuple("a", 1), Tuple("a", 2)))).toBe(record({ a: 2 }));
});

test("only the real thing passes for a record or tuple", () => {
  const [aRecord, aTuple] = [record({}), tuple([])];
  const fakes = [aRecord, aTuple].flatMap((value) => [Object.create(value), new Proxy(value, {})]);
  const values = [aRecord, aTuple, ...fakes, Record.prototype, Tuple.prototype, {}, [], null, undefined, 1, Record];
  const passing = (check) => values.flatMap((value, index) => (check(value) ? [index] : []));
  expect([passing(Record.isRecord), passing((value) => value instanceof Record)]).toEqual([[0], [0]]);
  expect([passing(Tuple.isTuple), passing((value) => value instanceof Tuple)]).toEqual([[1], [1]]);
  for (const fake of fakes) expect(() => Tuple(fake)).toThrow(TypeError);
});

test("`new` throws", () => {
  expect(() => new Record({})).toThrow(TypeError);
  expect(() => new Tuple()).toThrow(TypeError);
});

describe("errors", () => {
  test.each([
    [{}, "an object"],
    [Object.create(null), "an object"],
    [[], "an array"],
    [() => {}, "a function"],
    [new Date(0), "an instance of Date"],
    [Object(1), "an instance of Number"],
    [new (class Cart {})(), "an instance of Cart"],
  ])("name the place and what was found: %#", (value, found) => {
    expect(() => record({ id: 1, "the owner": value })).toThrow(
      new TypeError(`A record holds only primitives, records and tuples, but key "the owner" is ${found}.`),
    );
    expect(() => tuple([1, value])).toThrow(
      new TypeError(`A tuple holds only primitives, records and tuples, but index 1 is ${found}.`),
    );
  });

  test("name a symbol key", () => {
    const error = new TypeError("A record has only string keys, but found Symbol(id).");
    expect(() => record({ [Symbol("id")]: 1 })).toThrow(error);
    expect(() => Record({ [Symbol("id")]: 1 })).toThrow(error);
    expect(() => Record.fromEntries([[Symbol("id"), 1]])).toThrow(error);
  });

  test("refuse a primitive as the source", () => {
    expect(() => Record("ab")).toThrow(new TypeError("Record() takes an object, but found a string."));
    expect(() => Record()).toThrow(new TypeError("Record() takes an object, but found undefined."));
  });
});
