const { createRealm } = require("./realm.js");

// A lookup opens the weak reference of each entry whose hash looks like its own, so their count shows the collisions.
const COUNTING = `
  var opened = 0;
  const { deref } = WeakRef.prototype;
  WeakRef.prototype.deref = function () {
    opened++;
    return deref.call(this);
  };
  Math.random = () => 0.25;`;
const LENGTH = 100_000;

test.each([
  ["a record in a record", ({ record }, inner) => record({ inner })],
  ["a tuple in a tuple", ({ tuple }, inner) => tuple([inner])],
  ["a linked list of equal items", ({ tuple }, inner) => tuple([0, inner])],
  ["a tree with equal branches", ({ record }, inner) => record({ left: inner, right: inner })],
  ["records and tuples by turns", ({ record, tuple }, inner) => record({ items: tuple([inner]) })],
])("hashes do not repeat along a chain: %s", (_, wrap) => {
  const { evaluate, load } = createRealm(COUNTING);
  const runtime = load();
  let chain = null;
  for (let link = 0; link < LENGTH; link++) chain = wrap(runtime, chain);
  // Each growth of the table samples some entries, so the count is not 0.
  expect(evaluate("opened")).toBeGreaterThan(0);
  expect(evaluate("opened")).toBeLessThan(LENGTH / 20);
});
