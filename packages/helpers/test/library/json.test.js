const { canonicalize, parseImmutable } = require("@demerara/helpers/js/json");
const { Record, Tuple } = require("@demerara/helpers/js/record-tuple");
const fc = require("fast-check");

describe("canonicalize", () => {
  test("sorts keys by UTF-16 code units, integer keys too", () => {
    expect(canonicalize({ "\uffff": 0, "😀": 0, a: 0, B: 0, 2: 0, 11: 0 })).toBe(
      '{"11":0,"2":0,"B":0,"a":0,"😀":0,"\uffff":0}',
    );
  });

  test("writes numbers and strings in their shortest forms", () => {
    expect(canonicalize([-0, 1e21, 1e-7, 2.5, "\u001f\u007f\n/"])).toBe('[0,1e+21,1e-7,2.5,"\\u001f\u007f\\n/"]');
  });

  test("treats toJSON, boxes, holes and functions as JSON.stringify does", () => {
    const value = { a: [{ toJSON: (key) => key }, new Array(1), () => {}], b: Object(1), c: undefined, d: new Date(0) };
    expect(canonicalize(value)).toBe(JSON.stringify(value));
  });

  test("takes records and tuples", () => {
    expect(canonicalize(Record({ toJSON: 1, 10: Tuple(1, Tuple()), 9: null }))).toBe(
      '{"10":[1,[]],"9":null,"toJSON":1}',
    );
  });

  test.each([
    [{ a: [1, NaN] }, "NaN at value.a[1]"],
    [{ "a b": -Infinity }, '-Infinity at value["a b"]'],
    [[Object(NaN)], "NaN at value[0]"],
    [["\ud800"], "a lone surrogate at value[0]"],
    [{ a: { "\udc00": 1 } }, "a lone surrogate at value.a"],
    [undefined, "undefined at value"],
    [{ n: 1n }, "a bigint at value.n"],
  ])("refuses case %#", (value, message) => expect(() => canonicalize(value)).toThrow(message));

  test("refuses a cycle, through toJSON too, but not a shared object", () => {
    const node = { children: [] };
    expect(canonicalize([node, node])).toBe('[{"children":[]},{"children":[]}]');
    node.children.push({ parent: node });
    expect(() => canonicalize(node)).toThrow("a cycle at value.children[0].parent");
    const wrapper = { toJSON: () => ({ wrapper }) };
    expect(() => canonicalize(wrapper)).toThrow("a cycle at value.wrapper");
  });
});

describe("parseImmutable", () => {
  test("gives the same data as JSON.parse, and one value for equal data", () => {
    const property = fc.property(fc.json(), (text) => {
      const canonical = canonicalize(JSON.parse(text));
      expect(canonicalize(parseImmutable(text))).toBe(canonical);
      expect(parseImmutable(text) === parseImmutable(canonical)).toBe(true);
    });
    fc.assert(property, { seed: 3, numRuns: 300 });
  });

  test("keeps __proto__ as a key", () => {
    expect(Object.entries(parseImmutable('{"__proto__":[1]}'))).toEqual([["__proto__", Tuple(1)]]);
  });

  test("the reviver sees immutable values from the leaves up, and undefined drops a key", () => {
    const seen = [];
    const result = parseImmutable('{"a":[1],"b":2}', (key, value) => {
      seen.push([key, value]);
      return key === "b" ? undefined : value;
    });
    expect(result).toBe(Record({ a: Tuple(1) }));
    expect(seen.map(([key]) => key)).toEqual(["0", "a", "b", ""]);
    expect(seen[1][1]).toBe(Tuple(1));
  });

  test("refuses bad JSON, and a reviver that gives an object", () => {
    expect(() => parseImmutable("{")).toThrow(SyntaxError);
    expect(() => parseImmutable('{"at":0}', () => new Date(0))).toThrow('gave Date for "at"');
  });
});
