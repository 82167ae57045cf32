const { fix, underlined } = require("./lint.js");

describe.each(["input.js", "input.cjs", "input.jsx", "input.ts", "input.tsx"])("in %s", (name) => {
  test.each([
    [
      "no-undef",
      "const s = {};\n({ ...s, plain[index].step: value, delete other[gone], [first].a: 1 });",
      ["2:16 index", "2:29 value", "2:49 gone", "2:57 first"],
    ],
    ["no-undef", "#{ a: #[one], two }; three !in four;", ["1:9 one", "1:15 two", "1:22 three", "1:32 four"]],
    ["no-undef", "Record({}); Tuple.of(1); BuiltInModule.hasModule('js:json');", []],
    [
      "no-unused-vars",
      "const s = {}, plain = 1, step = 2, index = 3, _ = 4, Object = 5;\nvoid #{ ...s, plain[index].step: 0 };",
      ["1:15 plain", "1:26 step", "1:47 _", "1:54 Object"],
    ],
    ["no-dupe-keys", "x = { a.b: 1, a.c: 2, a: 3, d: 4, d.e: 5 };", []],
    ["no-dupe-keys", "x = #{ a: #[], b.c: 1, a: 2 };", ["1:24 a"]],
    ["no-constant-binary-expression", "#{ a } === b; #[] !== c; ({ a.b: 1 }) === d;", ["1:27 { a.b: 1 }"]],
    ["no-unmodified-loop-condition", "let key = 0, table = {}; while (key !in table) key++;", []],
    ["no-unsafe-negation", "a !in b; #[]; !a in b;", ["1:15 !a"]],
    ["no-undef", "new #[one].constructor(two);", ["1:7 one", "1:24 two"]],
    ["no-unexpected-multiline", "x = y\n#[1].at(0)\n#{}.z; (#[], #{})", []],
    ["no-debugger", "x = #[#[#{}]]; debugger;", ["1:16 debugger;"]],
    ["no-debugger", "x = #[]; debugger; // eslint-disable-line no-debugger", []],
  ])("%s on %j", (rule, source, reports) => {
    expect(underlined(source, rule, name)).toEqual(reports);
  });

  test.each([
    ["no-extra-parens", "x = (a !in b) + #[(c)].length + (d !in(e));", "x = (a !in b) + #[c].length + (d !in e);"],
    [
      "object-shorthand",
      "x = #{ a: a, b.b: b }; y = { c.d: function () {} };",
      "x = #{ a, b.b: b }; y = { c.d: function () {} };",
    ],
    ["dot-notation", 'x = { a["b"]: c["d"] };', 'x = { a["b"]: c.d };'],
    ["no-useless-computed-key", 'x = #{ ["a"]: 1, ["b"].c: 2 };', 'x = #{ "a": 1, ["b"].c: 2 };'],
    [
      "prefer-object-spread",
      "x = Object.assign({}, s, { a.b: 1 }, #{ c }, { d });",
      "x = { ...s, ...{ a.b: 1 }, ...#{ c }, d};",
    ],
    ["no-unneeded-ternary", "x = a !in b ? false : true;", "x = !(a !in b);"],
    ["space-infix-ops", "x = a !in[b];", "x = a !in [b];"],
    [{ quotes: ["error", "backtick"] }, 'x = { "a".b["c"]: 1 };', 'x = { "a".b[`c`]: 1 };'],
    [
      { "comma-dangle": ["error", "always"] },
      "x = #{ ...s, a: #[1], delete b };",
      "x = #{ ...s, a: #[1,], delete b, };",
    ],
    [{ "object-curly-spacing": ["error", "always"] }, "x = #{a.b: 1};", "x = #{ a.b: 1 };"],
    [{ indent: ["error", 2] }, "x = #{\na: #[\n1,\n],\n};", "x = #{\n  a: #[\n    1,\n  ],\n};"],
  ])("%j fixes %j", (rules, source, fixed) => {
    expect(fix(source, rules, name)).toBe(fixed);
  });
});

test("TypeScript's Record type and the free Record live side by side", () => {
  const source = "export const a: Record<string, number> = Record({ b: #[].length });";
  expect(underlined(source, { "no-undef": "error", "no-redeclare": "error" }, "input.ts")).toEqual([]);
});
