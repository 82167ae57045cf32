const { createRealm } = require("./realm.js");

// A lookup opens the weak reference of each entry whose hash looks like its own, so their count shows the collisions.
const COUNTING = `
  var opened = 0;
  const { deref } = WeakRef.prototype;
  WeakRef.prototype.deref = function () {
    const value = deref.call(this);
    // The cache of long strings has a weak reference too, and is not frozen.
    if (Object.isFrozen(value)) opened++;
    return value;
  };
  Math.random = () => 0.25;`;

/** Makes `count` distinct values, each from its number and the one before, and expects few collisions among them. */
function expectFewCollisions(count, make) {
  const { evaluate, load } = createRealm(COUNTING);
  const runtime = load();
  let last = null;
  for (let n = 0; n < count; n++) last = make(runtime, n, last);
  // Each growth of the table samples some entries, so the count is not 0.
  expect(evaluate("opened")).toBeGreaterThan(0);
  expect(evaluate("opened")).toBeLessThan(2000);
}

test.each([
  ["a record in a record", ({ record }, _, inner) => record({ inner })],
  ["a tuple in a tuple", ({ tuple }, _, inner) => tuple([inner])],
  ["a linked list of equal items", ({ tuple }, _, inner) => tuple([0, inner])],
  ["a tree with equal branches", ({ record }, _, inner) => record({ left: inner, right: inner })],
  ["records and tuples by turns", ({ record, tuple }, _, inner) => record({ items: tuple([inner]) })],
])("hashes do not repeat along a chain: %s", (_, make) => expectFewCollisions(100_000, make));

const floatOf = (...words) => new Float64Array(Int32Array.from(words).buffer)[0];
const bitsOf = (n) => Array.from({ length: 13 }, (_, place) => (n >> place) & 1);
const surrogatesOf = (n) => String.fromCharCode(...bitsOf(n).map((bit) => 0xd800 + bit));
const pairsOf = (n) => bitsOf(n).map((bit, at) => (bit ? [`a${at}`, `b${at}`] : [`b${at}`, `a${at}`]));

test.each([
  ["a key that is its own value", ({ record }, n) => record({ [`key${n}`]: `key${n}` })],
  ["a key that spells its bigint", ({ record }, n) => record({ [n.toString(16)]: BigInt(n) })],
  ["a key that spells its number", ({ record }, n) => record({ [n]: n })],
  ["keys and values that trade places", ({ record }, n) => record(Object.fromEntries(pairsOf(n)))],
  ["one value under two keys", ({ record }, n) => record({ x: n, y: n })],
  ["opposite values", ({ record }, n) => record({ x: n, y: -n })],
  ["flags", ({ record }, n) => record({ ...bitsOf(n).map(Boolean) })],
  ["the points of a grid", ({ tuple }, n) => tuple([n % 64, n >> 6])],
  ["one item twice", ({ tuple }, n) => tuple([`item${n}`, `item${n}`])],
  ["integers that differ in their high bits", ({ tuple }, n) => tuple([n << 19, n << 19])],
  ["a float after its two halves", ({ tuple }, n) => tuple([n, 0x3ff00001, floatOf(n, 0x3ff00001)])],
  ["medium strings that differ in one place", ({ tuple }, n) => tuple([`${"-".repeat(n % 61)}${n}`.padEnd(99, "-")])],
  ["medium strings with lone surrogates", ({ tuple }, n) => tuple([surrogatesOf(n).padEnd(99, "-")])],
  ["symbols with one description", ({ tuple }) => tuple([Symbol("same")])],
])("the parts of a value do not cancel out: %s", (_, make) => expectFewCollisions(5000, make));

test("a string's hash does not depend on the strings before it", () => {
  const { tuple } = createRealm().load();
  const texts = Array.from({ length: 1100 }, (_, length) => ["x".repeat(length), "é".padEnd(length, "y")]).flat();
  const first = texts.map((text) => tuple([text]));
  expect(texts.findLast((text, index) => tuple([text]) !== first[index])).toBeUndefined();
});
