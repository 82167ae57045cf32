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
    ["no-undef", "x = s.{ a.b as old: old, c: old, d.{ e } };", ["1:1 x", "1:5 s", "1:29 old", "1:38 e"]],
    ["no-unused-vars", "const n = 1, k = 2;\nvoid { ...{}, n as n: n, [k] as k: 0 };", ["1:7 n", "2:33 k"]],
    ["no-shadow", "const n = 1; void { ...n, a as n: n };", ["1:32 n"]],
    ["no-use-before-define", "void { ...{}, a as n: n + late }; const late = 1;", ["1:27 late"]],
    ["no-undef", "if (const a = 1) a; else a;\na; while (let [b] = []; b) b;\nb;", ["2:1 a", "3:1 b"]],
    ["no-unused-vars", "if (const a = 1); while (const b = 1, c = 2; b);", ["1:39 c"]],
    ["no-redeclare", "const a = 1; if (const a = 2) { const a = 3; } if (const a = 4);", []],
    ["no-const-assign", "while (const a = f()) a = 1;", ["1:23 a"]],
    ["no-unreachable", "function f() { if (const a = g()) return; else throw a; h(); }", ["1:57 h();"]],
    ["no-unreachable", "function f() { a: while (const b = g()) continue a; h(); }", []],
    ["no-unreachable-loop", "while (const a = f()) break;", ["1:1 while (const a = f()) break;"]],
    ["consistent-return", "function f() { if (const a = g()) return a; }", ["1:10 f"]],
    ["no-useless-assignment", "let a = 0; while (const b = f(a)) a = b;", []],
    ...[
      "s?.{ b: (a = 1) }",
      "s.{ b?.c: (a = 1) }",
      "s.{ b?.{ c: (a = 1) } }",
      "s.{ b?.c as d: (a = d) }",
      "s.{ b ??= a = 1 }",
    ].map((update) => ["no-useless-assignment", `let a = 0; f(${update}); f(a);`, []]),
    ["no-useless-assignment", "let a = 0; f(s.{ b.c: (a = 1) }); f(a);", ["1:5 a"]],
    ["no-constant-condition", "if (const a = f()); while (const b = f());", []],
    ["no-unmodified-loop-condition", "let a = 0; while (const b = f(a); b > a) g();", []],
    ["no-loop-func", "while (const a = f()) g(() => a);", []],
    ["no-await-in-loop", "async () => { while (const a = f()) await a; };", ["1:37 await a"]],
    ["guard-for-in", "for (const a has in b) f(a); for (c in d) f();", ["1:30 for (c in d) f();"]],
    ["no-undef", "for (const a has in b) a;", ["1:21 b"]],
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
    ["object-shorthand", "x = s.{ a: a, b: function () {} };", "x = s.{ a, b: function () {} };"],
    ["quote-props", "x = map.{ 1: a, b: 2 };", 'x = map.{ 1: a, "b": 2 };'],
    [{ "quote-props": ["error", "as-needed"] }, 'x = map.{ "1": a, "b": 2 };', 'x = map.{ "1": a, b: 2 };'],
    ["semi", "if (const a = b) c\nwhile (let d; e) f", "if (const a = b) c;\nwhile (let d; e) f;"],
    [
      "prefer-destructuring",
      "if (const a = b.a); if (const c = b.c; c);",
      "if (const a = b.a); if (const {c} = b; c);",
    ],
    ["curly", "if (a) b; else if (const c = d) e;", "if (a) {b;} else if (const c = d) {e;}"],
    [
      "no-else-return",
      "() => { if (const a = b) return a; else return c; }",
      "() => { if (const a = b) return a; return c; }",
    ],
    ...[
      "() => { if (const a = b) return 1; else return a; }",
      "() => { if (c) return; else if (let a = b) return; else return a; }",
    ].map((source) => ["no-else-return", source, source]),
  ])("%j fixes %j", (rules, source, fixed) => {
    expect(fix(source, rules, name)).toBe(fixed);
  });
});

test("TypeScript's Record type and the free Record live side by side", () => {
  const source = "export const a: Record<string, number> = Record({ b: #[].length });";
  expect(underlined(source, { "no-undef": "error", "no-redeclare": "error" }, "input.ts")).toEqual([]);
});
