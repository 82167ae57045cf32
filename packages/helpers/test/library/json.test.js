const { canonicalize, canonicalizeText, parseImmutable, rawJSON } = require("@demerara/helpers/js/json");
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

test("canonicalize writes raw JSON in its canonical form, unless it would lose a digit", () => {
  expect(canonicalize([rawJSON("1.50"), rawJSON('"\\u0061"')])).toBe('[1.5,"a"]');
  expect(() => canonicalize({ id: rawJSON("9007199254740993") })).toThrow("9007199254740993 at value.id");
});

describe("canonicalizeText", () => {
  test("agrees with canonicalize, however the text is laid out", () => {
    const property = fc.property(fc.jsonValue(), fc.nat(3), (value, gap) => {
      expect(canonicalizeText(JSON.stringify(value, null, gap))).toBe(canonicalize(value));
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  test("takes any spelling of a number that keeps its value, and a key again in another object", () => {
    expect(canonicalizeText("[-0.0, 0e999, 1.50E+2, 0.00100, 100e-2, 1000000000000000000000, 5e-324]")).toBe(
      "[0,0,150,0.001,1,1e+21,5e-324]",
    );
    expect(canonicalizeText('{"b":{"a":"a"},"a":["a","a",{"a":"1e999"}]}')).toBe(
      '{"a":["a","a",{"a":"1e999"}],"b":{"a":"a"}}',
    );
  });

  test.each([
    ['{"a":{"b":1},\n "\\u0061" :2}', 'the key "a" again at line 2, column 2'],
    ['[{"__proto__":1,"__proto__":1}]', 'the key "__proto__" again'],
    ["[9007199254740993]", "9007199254740993 at line 1, column 2, which would become 9007199254740992"],
    ["0.10000000000000001", "would become 0.1."],
    ["1152921504606846976", "would become 1152921504606847000"],
    ["-1e400", "would become -Infinity"],
    ["1e-400", "would become 0."],
    ['["\\ud800"]', "a lone surrogate at value[0]"],
    ['{"a":"', SyntaxError],
    [{}, "takes a string, but got Object"],
  ])("refuses %j", (text, error) => expect(() => canonicalizeText(text)).toThrow(error));
});

describe("parseImmutable", () => {
  test("the reviver gets no holder as `this`, and gets the source of a primitive", () => {
    const result = parseImmutable("[9007199254740993]", function (key, value, context) {
      "use strict";
      expect(this).toBeUndefined();
      return context.source ? BigInt(context.source) : value;
    });
    expect(result).toBe(Tuple(9007199254740993n));
  });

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
