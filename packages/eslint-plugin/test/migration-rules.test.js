const { applyFix, demerara, fix, lint, linter, underlined } = require("./lint.js");

describe.each(["input.js", "input.ts"])("prefer-negated-in in %s", (name) => {
  const rule = "demerara/prefer-negated-in";

  test.each([
    ["if (!(a in b) && !(c instanceof D)) e;", "if (a !in b && c !instanceof D) e;"],
    ["x = !((a || b) in (c));", "x = (a || b) !in (c);"],
    ["x = !(a in b) + 1 === -!(c in d);", "x = (a !in b) + 1 === -(c !in d);"],
    ['x = !("a"in b) ? !(f()in g) : 0;', 'x = "a" !in b ? f() !in g : 0;'],
    ["function f() { return!(a in b) }", "function f() { return a !in b }"],
    [
      "function f() { return !( // why\n a /* 1 */ in /* 2 */ b\n) }",
      "function f() { return ( // why\n a /* 1 */ !in /* 2 */ b\n) }",
    ],
    ["function f() { return !/* why */\n(a in b) }", "function f() { return (/* why */\na !in b) }"],
    ["for (x = !(a in b); !(c in d); );", "for (x = (a !in b); c !in d; );"],
    ["f = () => !({} instanceof A);", "f = () => ({} !instanceof A);"],
    ["x\n!(a in b) && c", "x\na !in b && c"],
    ["x;\n!([a] in b) && c", "x;\n[a] !in b && c"],
    ["class A { #a; b = !(#a in this) }", "class A { #a; b = #a !in this }"],
    ["x = !(!(a in b) in c);", "x = (a !in b) !in c;"],
  ])("%j", (source, fixed) => {
    expect(fix(source, rule, name)).toBe(fixed);
  });

  test("reports, without a fix, what would join the line before", () => {
    const source = "x\n!([a] in b) && c";
    expect([underlined(source, rule, name), fix(source, rule, name)]).toEqual([["2:1 !([a] in b)"], source]);
  });

  test("leaves other negations alone", () => {
    expect(underlined("!!(a in b); !(a !in b); !(a < b); !a in b;", rule, name)).toEqual([]);
  });
});

test.each([
  ["x = !(a! in b);", "x = a! !in b;"],
  ["x = !(a as B in c);", "x = a as B !in c;"],
  ["x = !(a in b)as C;", "x = (a !in b)as C;"],
])("prefer-negated-in on TypeScript's %j", (source, fixed) => {
  expect(fix(source, "demerara/prefer-negated-in", "input.ts")).toBe(fixed);
});

describe.each(["input.js", "input.ts"])("prefer-standard-attributes in %s", (name) => {
  const rule = "demerara/prefer-standard-attributes";

  test.each([
    ['import a from "a" with <type: "json">;', 'import a from "a" with { type: "json" };'],
    ['import "a" with type: "json", "b": "c"\nx', 'import "a" with { type: "json", "b": "c" }\nx'],
    ['export * as a from "a" assert { type: "json" };', 'export * as a from "a" with { type: "json" };'],
    [
      'export { a } from "a" with< // why\n  type: /* 1 */ "b",\n>;',
      'export { a } from "a" with { // why\n  type: /* 1 */ "b",\n};',
    ],
    [
      'import("a", { assert: { type: "json" } }); import("b", { assert });',
      'import("a", { with: { type: "json" } }); import("b", { with: assert });',
    ],
  ])("%j", (source, fixed) => {
    expect(fix(source, rule, name)).toBe(fixed);
  });

  test("underlines the attributes, and no standard ones", () => {
    const source =
      'import "a" with { type: "json" }; import "b"; import("c", { with: d, assert: d });\nimport "e" with <type: "json">;';
    expect(underlined(source, rule, name)).toEqual(['2:12 with <type: "json">']);
  });
});

describe.each(["input.js", "input.ts"])("prefer-deep-path in %s", (name) => {
  const rule = "demerara/prefer-deep-path";

  test.each([
    ["{ ...s, a: { ...s.a, b: 1 }, c }", "{ ...s, a.b: 1, c }"],
    ["{ ...s, a: { ...s.a, b: { ...s.a.b, c: (1, 2), d }, e: {} } }", "{ ...s, a.b.c: (1, 2), a.b.d: d, a.e: {} }"],
    [
      '{ ...this.s, [a.id]: { ...this.s[a.id], "b-c": 1, [f()]: 2, 3: 4 } }',
      '{ ...this.s, [a.id]["b-c"]: 1, [a.id][f()]: 2, [a.id][3]: 4 }',
    ],
    ["{ ...s, 0: { ...s[0], class: 1 } }", "{ ...s, [0].class: 1 }"],
    ["#{ ...s, a: #{ ...s.a, b.c: 1, delete d, delete [e].f } }", "#{ ...s, a.b.c: 1, delete a.d, delete a[e].f }"],
    [
      "{\n  ...s,\n  a: { // head\n    ...s.a,\n    // above\n    b: /* in */ 1, // beside\n    c: 2, // last\n  },\n  d,\n}",
      "{\n  ...s,\n  // head\n  // above\n  a.b: /* in */ 1, // beside\n  a.c: 2, // last\n  d,\n}",
    ],
    ["{ ...s, a: { ...s.a, b: 1 // last\n} }", "{ ...s, a.b: 1 // last\n }"],
  ])("suggests for %j", (literal, path) => {
    const source = `x = ${literal};`;
    const [report, ...others] = lint(source, rule, name);
    expect([others, report.fix]).toEqual([[], undefined]);
    const changed = applyFix(source, report.suggestions[0].fix);
    expect(changed).toBe(`x = ${path};`);
    expect(lint(changed, rule, name)).toEqual([]);
  });

  test("underlines the outermost property", () => {
    expect(underlined("x = { ...s,\n  a: { ...s.a, b: { ...s.a.b, c } } };", rule, name)).toEqual([
      "2:3 a: { ...s.a, b: { ...s.a.b, c } }",
    ]);
  });

  test.each([
    "{ ...s, a: { ...s.b, c: 1 } }",
    "{ ...s, a: { ...t.a, c: 1 } }",
    "{ ...s, ...t, a: { ...s.a, c: 1 } }",
    "{ a: { ...s.a, c: 1 }, ...s }",
    "{ ...s, a.b: 1, a: { ...s.a, c: 1 } }",
    "{ ...s, [k]: 1, a: { ...s.a, c: 1 } }",
    "{ ...f(), a: { ...f().a, c: 1 } }",
    "{ ...s, [i++]: { ...s[i++], c: 1 } }",
    "{ ...s, a: { ...s?.a, c: 1 } }",
    "{ ...s, a: { c: 1, ...s.a } }",
    "{ ...s, a: { ...s.a } }",
    "{ ...s, a: { ...s.a, c: 1, ...t } }",
    "{ ...s, a: { ...s.a, c() {} } }",
    "{ ...s, a: { ...s.a, __proto__: null } }",
    "{ ...s, a: #{ ...s.a, c: 1 } }",
  ])("leaves %s", (literal) => {
    expect(underlined(`x = ${literal};`, rule, name)).toEqual([]);
  });
});

test("only the migration config asks for the new spellings", () => {
  const source = 'import "a" with <type: "json">; !(a in b); x = { ...s, a: { ...s.a, b } };';
  expect(linter.verify(source, [demerara.configs.recommended])).toEqual([]);
  expect(linter.verify(source, [demerara.configs.migration]).map(({ ruleId }) => ruleId)).toEqual([
    "demerara/prefer-standard-attributes",
    "demerara/prefer-negated-in",
    "demerara/prefer-deep-path",
  ]);
});
