const { collect, collectUntil, createRealm, gc } = require("./realm.js");

/** Lets a test see the table's own weak references, through weak references of its own. */
const WATCH_ENTRIES = `var entries = []; { const Native = WeakRef;
  WeakRef = class extends Native { constructor(value) { super(value); entries.push(new Native(this)); } }; }`;
const countEntries = (realm) => realm.evaluate("entries.filter((entry) => entry.deref()).length");

test("a value that nothing references is freed, with the values and symbols in it", async () => {
  const { record, tuple } = createRealm().load();
  const watch = (symbol) => [symbol, tuple([symbol]), record({ inner: tuple([symbol]) })].map((x) => new WeakRef(x));
  const watched = watch(Symbol("inside"));
  expect(await collectUntil(() => watched.every((reference) => !reference.deref()))).toBe(true);
});

test("the table of an idle program drops the entries of freed values, time after time", async () => {
  const realm = createRealm(WATCH_ENTRIES);
  const { tuple } = realm.load();
  for (let round = 0; round < 2; round++) {
    const held = Array.from({ length: 5000 }, (_, n) => tuple([round, n]));
    await collect();
    expect(countEntries(realm)).toBeGreaterThanOrEqual(held.length);
    held.length = 0;
    expect(await collectUntil(() => countEntries(realm) < 100)).toBe(true);
  }
});

test("the table stays bounded on a host that never runs finalizers", async () => {
  const realm = createRealm(`${WATCH_ENTRIES}; FinalizationRegistry.prototype.register = () => {};`);
  const { tuple } = realm.load();
  for (let round = 0; round < 10; round++) {
    for (let n = 0; n < 1000; n++) tuple([round, n]);
    await collect();
  }
  gc();
  expect(countEntries(realm)).toBeLessThan(4000);
});

test("two copies of the runtime in one realm are one", () => {
  const realm = createRealm();
  const [first, second] = [realm.load(), realm.load()];
  expect(first).not.toBe(second);
  expect(second.record({ at: first.tuple([1]) })).toBe(first.namedRecord({ at: second.tuple([1]) }));
  expect(second.Tuple).toBe(first.Tuple);
  expect(realm.evaluate("Object.getOwnPropertySymbols({ ...globalThis })")).toHaveLength(0);
});

test("what copies share keeps its names", () => {
  const realm = createRealm();
  const exported = realm.load();
  const names = ["Record", "Tuple", "namedRecord", "record", "tuple"];
  expect(Object.keys(exported).sort()).toEqual(names);
  expect(Object.keys(realm.evaluate('globalThis[Symbol.for("demerara.records.v1")]')).sort()).toEqual(names);
  for (const value of [exported.record({}), exported.tuple([])]) {
    const added = exported.Tuple.isTuple(value) ? ["emptyRecord"] : [];
    expect(Object.keys(value[Symbol.for("demerara.kind.v1")])).toEqual(["name", "has", "open", "close", ...added]);
  }
  expect([exported.Record.name, exported.Tuple.name]).toEqual(["Record", "Tuple"]);
});

test("polluted and frozen prototypes change nothing", () => {
  const realm = createRealm("Object.prototype.stray = {}; Object.freeze(Object.prototype);");
  realm.evaluate("this").runtime = realm.load();
  const text = realm.evaluate("JSON.stringify(runtime.record({ toString: runtime.tuple([1]), constructor: 2 }))");
  expect(text).toBe('{"constructor":2,"toString":[1]}');
});

test("a stack overflow while the table grows loses no value", () => {
  const { tuple } = createRealm().load();
  const made = [];
  const dive = () => {
    try {
      dive();
    } catch {
      // Each frame tries on the way back up, so the stack runs out at every point of the runtime in turn.
    }
    for (let tries = 0; tries < 50 && made.length < 3000; tries++) made.push(tuple([made.length]));
  };
  dive();
  expect(made).toHaveLength(3000);
  expect(made.filter((value, n) => value !== tuple([n]))).toEqual([]);
});
