const fs = require("node:fs");
const vm = require("node:vm");
const fc = require("fast-check");
const demerara = require("@demerara/helpers/records");

// The polyfill patches globals, so it gets a realm of its own.
const polyfill = {};
vm.runInNewContext(fs.readFileSync(require.resolve("@bloomberg/record-tuple-polyfill"), "utf8"), {
  exports: polyfill,
  module: {},
});

const primitive = fc.constantFrom(-1, 0, 1, 2, 10, NaN, "1", "b", undefined, null, true);
const key = fc.constantFrom("b", "a", "B", "10", "2", "length");
const { item, items } = fc.letrec((tie) => ({
  item: fc.oneof({ maxDepth: 2 }, primitive, tie("items")),
  items: fc.array(tie("item"), { maxLength: 5 }),
}));
const fields = fc.dictionary(key, item, { noNullPrototype: true });
const index = fc.integer({ min: -3, max: 6 });
const callback = fc.constantFrom(
  (value) => value,
  (value, place) => String(value) < String(place),
  (value, place) => String(value).length - String(place).length,
);
const some = (parameter, minLength, maxLength) => fc.array(parameter, { minLength, maxLength });

/** What each method is called with. The cases where the two differ on purpose have a test of their own. */
const PARAMETERS = Object.entries({
  "entries keys popped reversed shifted toLocaleString toString valueOf values": some(item, 0, 0),
  "every filter find findIndex flatMap forEach map reduce reduceRight some": some(callback, 1, 1),
  "concat includes indexOf join lastIndexOf pushed unshifted": some(item, 1, 3),
  "slice spliced": some(index, 0, 4),
  flat: some(fc.constantFrom(0, 1, 2, Infinity), 0, 1),
  sorted: some(callback, 0, 1),
  with: fc.tuple(fc.constant(0), item),
}).flatMap(([names, parameters]) => names.split(" ").map((name) => [name, parameters]));

/** What `use` gives or throws with `library`, as plain data. It gets a function that turns arrays into tuples. */
function outcome(library, use) {
  const { Record, Tuple } = library;
  const build = (value) => (Array.isArray(value) ? Tuple.from(value, build) : value);
  const show = (value) => {
    if (Record.isRecord(value)) return { record: Object.entries(value).map(show) };
    if (Tuple.isTuple(value)) return { tuple: Array.from(value, show) };
    return Array.isArray(value) || value?.next ? Array.from(value, show) : value;
  };
  try {
    return show(use(library, build));
  } catch (error) {
    return error.name;
  }
}

function expectTheSame(arbitraries, use) {
  const property = fc.property(...arbitraries, (...values) => {
    const run = (library) => outcome(library, (...tools) => use(...tools, ...values));
    expect(run(demerara)).toEqual(run(polyfill));
  });
  fc.assert(property, { seed: 11, numRuns: process.env.DEMERARA_LONG === "1" ? 5000 : 50 });
}

test("every member of the polyfill's Record and Tuple is there, and every method is compared", () => {
  const names = (object) => Object.getOwnPropertyNames(object).filter((name) => !/^(arguments|caller)$/.test(name));
  expect(names(demerara.Record)).toEqual(expect.arrayContaining(names(polyfill.Record)));
  expect(names(demerara.Tuple)).toEqual(expect.arrayContaining(names(polyfill.Tuple)));
  const compared = ["constructor", "length", ...PARAMETERS.map(([name]) => name)];
  expect(compared.sort()).toEqual(names(polyfill.Tuple.prototype).sort());
});

test.each(PARAMETERS)("%s agrees with the polyfill's", (name, parameters) => {
  const receiver = name === "with" ? some(item, 1, 5) : items;
  expectTheSame([receiver, parameters], (_, build, list, given) => build(list)[name](...given.map(build)));
});

test("records are built and compared as by the polyfill", () => {
  expectTheSame([fields, fields], ({ Record, Tuple }, build, ...sources) => {
    const [first, second] = sources.map((source) => Object.entries(source).map(build));
    const [one, other] = [Record.fromEntries(first), Record(Object.fromEntries(second))];
    const merged = Record({ ...one, ...other });
    return [one, merged, merged === other, Tuple.of(one, other).indexOf(merged), one instanceof Record];
  });
});

test("a function is no source for a record, as for the polyfill", () => {
  expect(() => polyfill.Record(() => {})).toThrow("expected object argument");
  expect(() => demerara.Record(() => {})).toThrow("Record() takes an object, but found a function.");
});

test("a tuple inherits its length, as the polyfill's does", () => {
  expect([polyfill, demerara].map(({ Tuple }) => Reflect.ownKeys(Tuple("a")))).toEqual([["0"], ["0"]]);
});

test.each([
  ["Record.fromEntries, at a bad value", demerara.Record.fromEntries, ["a", 1], ["b", {}]],
  ["Record.fromEntries, at a symbol key", demerara.Record.fromEntries, ["a", 1], [Symbol(), 1]],
  ["Record.fromEntries, at what is no entry", demerara.Record.fromEntries, ["a", 1], "ab"],
  ["Tuple.from", demerara.Tuple.from, 1, {}],
])("%s stops and closes its iterator", (_, build, good, bad) => {
  const log = [];
  function* items() {
    try {
      yield* [good, bad];
      log.push("read on");
    } finally {
      log.push("closed");
    }
  }
  expect(() => build(items())).toThrow(TypeError);
  expect(log).toEqual(["closed"]);
});

// The manual lists these.
test.each([
  ["String of a record", ({ Record }) => String(Record({})), "[record Record]", "[object Record]"],
  ["toString of a record", ({ Record }) => Record({}).toString(), "[record Record]", "TypeError"],
  ["an object inside", ({ Tuple }) => Tuple({}), "Error", "TypeError"],
  ["a symbol key", ({ Record }) => Record({ [Symbol()]: 1 }), { record: [] }, "TypeError"],
  ["-0", ({ Tuple }) => Tuple(-0, "negative first")[0], -0, 0],
  ["new", ({ Tuple }) => new Tuple(), { tuple: [] }, "TypeError"],
  ["with, past the end", ({ Tuple }) => Tuple(1).with(1, 2), { tuple: [1, 2] }, "RangeError"],
  ["with, from the end", ({ Tuple }) => Tuple(1).with(-1, 2), { tuple: [1] }, { tuple: [2] }],
  ["concat of nothing", ({ Tuple }) => Tuple().concat(), { tuple: [undefined] }, { tuple: [] }],
  ["concat of an array", ({ Tuple }) => Tuple().concat([1]), "Error", { tuple: [1] }],
])("differs from the polyfill on purpose: %s", (_, use, theirs, ours) => {
  expect([outcome(polyfill, use), outcome(demerara, use)]).toEqual([theirs, ours]);
});
