const assert = require("node:assert/strict");
const fc = require("fast-check");
const { collect, createRealm } = require("./realm.js");

const LONG = process.env.DEMERARA_LONG === "1";
const SETTINGS = LONG ? { numRuns: 300 } : { numRuns: 10, seed: 20_240_229 };

const SYMBOLS = [Symbol("a"), Symbol("a"), Symbol(), Symbol.for("a"), Symbol.iterator];
const LONG_STRINGS = [47, 48, 2 ** 14].flatMap((length) => ["a", "b"].map((end) => end.padStart(length, "-")));
const otherNaN = new Float64Array(new BigInt64Array([0x7ff8_0000_0000_0123n]).buffer)[0];

// Few leaves and keys, so that equal and nearly equal contents come up often.
const leaf = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(0, -0, 1, undefined) },
  fc.constantFrom(null, true, false, NaN, otherNaN, Infinity, 0.5, 2 ** 32, -1, 0n, 1n, "", "0", "1", "Symbol(a)"),
  fc.constantFrom(...SYMBOLS, ...LONG_STRINGS),
);
const key = fc.constantFrom("a", "b", "0", "1", "10", "", "length", "__proto__", "constructor");
const { contents } = fc.letrec((tie) => ({
  item: fc.oneof({ maxDepth: 3 }, leaf, tie("contents")),
  contents: fc.oneof(
    fc.record({ items: fc.array(tie("item"), { maxLength: 3 }) }),
    fc.record({ entries: fc.uniqueArray(fc.tuple(key, tie("item")), { maxLength: 3, selector: ([name]) => name }) }),
  ),
}));
const batch = fc.array(contents, { minLength: 10, maxLength: 40, size: "max" });

function build(runtime, model, isBackwards) {
  if (model?.items) return runtime.tuple(model.items.map((item) => build(runtime, item, isBackwards)));
  if (!model?.entries) return model;
  const entries = model.entries.map(([name, item]) => [name, build(runtime, item, isBackwards)]);
  return runtime.record(Object.fromEntries(isBackwards ? entries.reverse() : entries));
}

/** A text that two models share exactly when their contents are equal. */
function spell(model) {
  if (model?.items) return `[${model.items.map(spell)}]`;
  if (model?.entries) return `{${model.entries.map(([name, item]) => `${name}:${spell(item)}`).sort()}}`;
  if (typeof model === "symbol") return `symbol ${SYMBOLS.indexOf(model)}`;
  return `${typeof model} ${LONG_STRINGS.includes(model) ? `long ${LONG_STRINGS.indexOf(model)}` : model}`;
}

function readBack(runtime, value) {
  if (runtime.Tuple.isTuple(value)) return { items: Array.from(value, (item) => readBack(runtime, item)) };
  if (!runtime.Record.isRecord(value)) return value;
  return { entries: Object.entries(value).map(([name, item]) => [name, readBack(runtime, item)]) };
}

/** Builds each model twice. `known` has the earlier values by their spelling, and gains the new ones. */
function check(runtime, models, known) {
  for (const model of models) {
    const value = build(runtime, model, false);
    const spelling = spell(model);
    if (!known.has(spelling)) known.set(spelling, value);
    assert.equal(spell(readBack(runtime, value)), spelling);
    assert(value === known.get(spelling) && value === build(runtime, model, true), `${spelling} is two values.`);
  }
}

// The runtime hashes with `Math.imul`, so a poor one forces collisions.
const REALMS = {
  "the real hash": "",
  "a hash with a few values": "Math.imul = (a) => a & 12",
  "one hash for everything": "Math.imul = () => 0",
  "no symbols as weak keys": "WeakMap.prototype.set = () => { throw new TypeError(); }",
};

describe.each(Object.entries(REALMS))("with %s", (_, prelude) => {
  const timeout = LONG ? 3_600_000 : undefined;

  test(
    "values are identical exactly when their contents are equal, across collections",
    async () => {
      const runtime = createRealm(prelude).load();
      const property = fc.asyncProperty(fc.array(batch, { minLength: 3, maxLength: 3 }), async (batches) => {
        const known = new Map();
        for (const models of batches) {
          check(runtime, models, known);
          [...known.keys()].forEach((spelling, index) => index % 2 && known.delete(spelling));
        }
        await collect();
        check(runtime, batches.flat(), known);
      });
      await fc.assert(property, SETTINGS);
    },
    timeout,
  );

  test("survivors keep their identity while the table grows and shrinks", async () => {
    const { tuple } = createRealm(prelude).load();
    const survivors = [];
    for (let round = 0; round < 4; round++) {
      for (let n = 0; n < 600; n++) {
        const value = tuple([round, n]);
        if (n % 20 === 0) survivors.push(value);
      }
      await collect();
      expect(survivors.filter((value) => value !== tuple([...value]))).toEqual([]);
    }
  });
});

/** How many entries the table looks at to build `count` new tuples. */
function candidatesMet(prelude, count, itemsOf) {
  const realm = createRealm(`${prelude}; var met = 0; { const { deref } = WeakRef.prototype;
    WeakRef.prototype.deref = function () { const value = deref.call(this); met += Object.isFrozen(value); return value; }; }`);
  const { tuple } = realm.load();
  for (let n = 0; n < count; n++) tuple(itemsOf(n));
  return realm.evaluate("met");
}

test("the poor hash does make values collide", () => {
  expect(candidatesMet(REALMS["one hash for everything"], 100, (n) => [n])).toBe((100 * 99) / 2);
});

test.each([
  ["sequential integers", (n) => [n, n + 1]],
  ["integers that differ in high bits", (n) => [n << 18]],
  ["large integers", (n) => [n * 2 ** 32]],
  ["floats", (n) => [n / 1024]],
  ["bigints", (n) => [BigInt(n) << 64n]],
  ["long strings with one prefix and suffix", (n) => ["-".repeat(100) + n + "-".repeat(100)]],
  ["one multiset in many orders", (n) => Array.from({ length: 28 }, (_, bit) => ((n >> (bit >> 1)) ^ bit) & 1)],
  ["symbols with one description", () => [Symbol("key")]],
])("%s do not collide", (_, itemsOf) => {
  // Each growth of the table samples some 128 entries.
  expect(candidatesMet("", 10_000, itemsOf)).toBeLessThan(2_000);
});
