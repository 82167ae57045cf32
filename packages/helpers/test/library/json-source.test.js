const { isRawJSON, parse, rawJSON, stringify } = require("@demerara/helpers/js/json");

test("a big number keeps its digits there and back", () => {
  const text = '{"id":12345678901234567890,"list":[-1,"a\\"]"]}';
  const read = parse(text, (key, value, { source }) => (typeof value === "number" ? BigInt(source) : value));
  expect(read).toEqual({ id: 12345678901234567890n, list: [-1n, 'a"]'] });
  expect(stringify(read, (key, value) => (typeof value === "bigint" ? rawJSON(value) : value))).toBe(text);
});

test("the source is that of the last of a repeated key, and a value that the reviver put ahead has none", () => {
  const seen = [];
  parse('{"b":1.0,"1":[2.0],"b":3.0,"c":4.0}', function (key, value, context) {
    seen.push([key, context]);
    if (key === "b") this.c = 5;
    return value;
  });
  expect(seen).toEqual([
    ["0", { source: "2.0" }],
    ["1", {}],
    ["b", { source: "3.0" }],
    ["c", {}],
    ["", {}],
  ]);
});

test("__proto__ stays a key", () => {
  expect(Object.entries(parse('{"__proto__":{"a":1}}', (key, value) => value))).toEqual([["__proto__", { a: 1 }]]);
});

test("a string with a million escapes is read", () => {
  const text = JSON.stringify('"'.repeat(1e6));
  expect(parse(text, (key, value, { source }) => source === text)).toBe(true);
});

test("stringify indents, lists keys and unboxes around raw values", () => {
  const value = { z: 0, a: [rawJSON("1.0"), {}, undefined], 1: Object("s") };
  expect(stringify(value, ["a", 1, "a"], Object(1))).toBe('{\n "a": [\n  1.0,\n  {},\n  null\n ],\n "1": "s"\n}');
});

test("stringify refuses a bigint and a cycle", () => {
  const node = {};
  node.self = node;
  expect(() => stringify(node)).toThrow(/circular[^]*self/);
  expect(() => stringify([Object(1n)])).toThrow("BigInt");
});

test.each(["", " 1", "1\n", "{}", "[1]", "1,2", "'a'", undefined])("rawJSON refuses %j", (text) => {
  expect(() => rawJSON(text)).toThrow(SyntaxError);
});

test("a raw value cannot be forged or changed, and another copy of the package knows it", () => {
  const raw = rawJSON("1.0");
  expect([raw, { ...raw }, Object.create(raw), "1.0"].map(isRawJSON)).toEqual([true, false, false, false]);
  expect(Object.isFrozen(raw)).toBe(true);
  jest.isolateModules(() => expect(require("@demerara/helpers/js/json").stringify([raw])).toBe("[1.0]"));
});
