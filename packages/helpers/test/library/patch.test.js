const vm = require("node:vm");
const { parseImmutable } = require("@demerara/helpers/js/json");
const { apply, diff } = require("@demerara/helpers/js/patch");
const { Record, Tuple } = require("@demerara/helpers/js/record-tuple");
const fc = require("fast-check");
const peer = require("fast-json-patch");

const copyOf = (value) => JSON.parse(JSON.stringify(value));
const immutable = (value) => parseImmutable(JSON.stringify(value));
const frozen = (value) => JSON.parse(JSON.stringify(value), (key, member) => Object.freeze(member));
/** An object that fails the test if anything is asked of it. */
const sealedOff = () => new Proxy({}, new Proxy({}, { get: (_, trap) => () => expect(trap).toBe("never called") }));

// Few keys and leaves, so that two values have much in common.
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 2, "a", null),
    fc.array(tie("json"), { maxLength: 6 }),
    fc.dictionary(fc.constantFrom("a", "0", "", "-", "a/b", "~1"), tie("json")),
  ),
}));

describe("diff", () => {
  test("gives a patch that leads to the second value, here and in fast-json-patch, and changes neither", () => {
    const property = fc.property(json.map(frozen), json.map(frozen), (before, after) => {
      const patch = diff(before, after);
      expect(apply(before, patch)).toStrictEqual(after);
      expect(peer.applyPatch(copyOf(before), copyOf(patch)).newDocument).toEqual(after);
    });
    fc.assert(property, { seed: 5, numRuns: 600 });
  });

  test("does so for records and tuples, also when the patch travels as JSON", () => {
    const property = fc.property(json, json, (...values) => {
      const [before, after] = values.map((value) => immutable([value]));
      expect(apply(before, diff(before, after))).toBe(after);
      expect(apply(before, copyOf(diff(before, after)))).toBe(after);
    });
    fc.assert(property, { seed: 6, numRuns: 300 });
  });

  test("looks into no item that two lists share, wherever it went", () => {
    const items = Array.from({ length: 8 }, sealedOff);
    const indexes = fc.uniqueArray(fc.nat(7));
    const property = fc.property(indexes, indexes, (first, second) => {
      const list = (own, other) => own.map((index) => (other.includes(index) ? items[index] : { index }));
      const [before, after] = [list(first, second), list(second, first)];
      const result = apply(before, diff(before, after));
      expect(result.map((item) => (items.includes(item) ? items.indexOf(item) : item.index))).toEqual(second);
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });

  const rows = Array.from({ length: 100 }, (_, id) => ({ id }));
  test.each([
    ["an insertion", rows.toSpliced(1, 0, "new"), ["add /1"]],
    ["a removal and an edit", rows.with(90, { id: -1 }).slice(1), ["remove /0", "replace /89/id"]],
    ["a window that slides", [...rows.slice(1), "new"], ["remove /0", "add /99"]],
    ["a move to the front", [rows[99], ...rows.slice(0, 99)], ["add /0", "remove /100"]],
    ["a swap", rows.with(3, rows[70]).with(70, rows[3]), ["replace /3", "replace /70"]],
    ["an equal copy", copyOf(rows), []],
  ])("is short for %s", (_, after, expected) => {
    expect(diff(rows, after).map(({ op, path }) => `${op} ${path}`)).toEqual(expected);
  });

  test("escapes keys, tells undefined from missing, and replaces leaves and changed kinds whole", () => {
    const [date, tuple] = [new Date(1), Tuple(1)];
    const before = { "~/": 1, gone: undefined, nan: NaN, date: new Date(0), list: [1] };
    expect(diff(before, { "~/": 2, nan: NaN, date, list: tuple, toString: undefined })).toStrictEqual([
      { op: "replace", path: "/~0~1", value: 2 },
      { op: "remove", path: "/gone" },
      { op: "replace", path: "/date", value: date },
      { op: "replace", path: "/list", value: tuple },
      { op: "add", path: "/toString", value: undefined },
    ]);
  });

  test("refuses a cycle that the values do not share", () => {
    const [one, other] = [{}, {}];
    [one.self, other.self] = [one, other];
    expect(() => diff(one, other)).toThrow('a cycle at "/self"');
    expect(diff({ one }, { one })).toEqual([]);
  });
});

describe("apply", () => {
  test("does all six operations in order, and shares what they do not touch", () => {
    const before = { ...frozen({ list: [1, 2, 3], box: { n: 1 } }), shared: sealedOff() };
    const { shared, ...after } = apply(before, [
      { op: "add", path: "/list/1", value: 9 },
      { op: "remove", path: "/list/0" },
      { op: "replace", path: "/box/n", value: 2 },
      { op: "move", from: "/list/0", path: "/list/-" },
      { op: "copy", from: "/box/n", path: "/list/3" },
      { op: "test", path: "/list", value: Tuple(2, 3, 9, 2) },
      { op: "move", from: "/box", path: "/box" },
    ]);
    expect([after, shared === before.shared]).toEqual([{ list: [2, 3, 9, 2], box: { n: 2 } }, true]);
    expect(apply(before, [{ op: "test", path: "/box", value: { n: 1 } }]) === before).toBe(true);
  });

  test("a later operation changes neither the source of a copy nor a value of the patch", () => {
    const patch = frozen([
      { op: "add", path: "/a", value: { inner: {} } },
      { op: "add", path: "/a/inner/x", value: 1 },
      { op: "copy", from: "", path: "/b" },
      { op: "add", path: "/b/a/inner/y", value: 2 },
      { op: "remove", path: "/a/inner/x" },
    ]);
    expect(apply({}, patch)).toStrictEqual({ a: { inner: {} }, b: { a: { inner: { x: 1, y: 2 } } } });
  });

  test("containers keep their kind, symbol keys and holes, from any realm", () => {
    const symbol = Symbol();
    const before = { [symbol]: 1, bare: Object.create(null), holes: Array(2), record: Record({}) };
    before.foreign = vm.runInNewContext("({ list: [] })");
    const paths = ["/bare/a", "/holes/-", "/record/a", "/foreign/list/0"];
    const after = apply(
      before,
      Tuple.from(paths, (path) => Record({ op: "add", path, value: 1 })),
    );
    expect([after[symbol], Object.getPrototypeOf(after.bare), Object.keys(after.holes)]).toEqual([1, null, ["2"]]);
    expect(after.record).toBe(Record({ a: 1 }));
    expect(after.foreign).toEqual({ list: [1] });
  });

  test("__proto__ is an ordinary key", () => {
    const after = apply({}, [
      { op: "add", path: "/__proto__", value: { a: 1 } },
      { op: "replace", path: "/__proto__/a", value: 2 },
    ]);
    expect([Object.entries(after), after.a]).toEqual([[["__proto__", { a: 2 }]], undefined]);
  });

  const value = { list: [1], date: new Date(0), instance: new (class {})(), record: Record({}) };
  test.each([
    [null, "it is null, not an object"],
    [{ op: "toString", path: "" }, '"op" must be one of add, remove'],
    [{ op: "remove" }, '"path" must be a string'],
    [{ op: "remove", path: "list" }, 'start with "/"'],
    [{ op: "copy", from: "/~2", path: "" }, '"from" must be empty or'],
    [{ op: "add", path: "/a" }, 'no "value"'],
    [{ op: "remove", path: "" }, "the whole value"],
    [{ op: "replace", path: "/a", value: 1 }, '(replace "/a") failed: the root has no key "a"'],
    [{ op: "add", path: "/list/2", value: 1 }, '"/list" has length 1, and no index "2"'],
    [{ op: "remove", path: "/list/-" }, 'no index "-"'],
    [{ op: "remove", path: "/list/00" }, 'no index "00"'],
    [{ op: "replace", path: "/list/length", value: 0 }, 'no index "length"'],
    [{ op: "add", path: "/__proto__/a", value: 1 }, 'no key "__proto__"'],
    [{ op: "copy", from: "/constructor", path: "/a" }, 'no key "constructor"'],
    [{ op: "add", path: "/date/a", value: 1 }, '"/date" is a value of type Date'],
    [{ op: "add", path: "/instance/a", value: 1 }, "an instance of a class"],
    [{ op: "copy", from: "/date", path: "/record/a" }, "cannot hold a value of type Date"],
    [{ op: "move", from: "/list", path: "/list/0" }, "into itself"],
    [{ op: "test", path: "/list", value: { 0: 1 } }, "is different"],
    [{ op: "test", path: "/list/0", value: "1" }, "is different"],
  ])("refuses %j, by its index", (operation, cause) => {
    const attempt = () => apply(value, [{ op: "add", path: "/fine", value: 1 }, operation]);
    expect(attempt).toThrow(/^Patch operation 1 /);
    expect(attempt).toThrow(cause);
  });

  test("refuses a patch that is not a list", () => {
    expect(() => apply({}, "[]")).toThrow("array or tuple of operations, but got string");
  });
});
