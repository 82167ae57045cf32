const { demerara, fix, linter, underlined } = require("./lint.js");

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

test("only the migration config asks for the new spellings", () => {
  const source = 'import "a" with <type: "json">; !(a in b); x = { ...s, a: { ...s.a, b } };';
  expect(linter.verify(source, [demerara.configs.recommended])).toEqual([]);
  expect(linter.verify(source, [demerara.configs.migration]).map(({ ruleId }) => ruleId)).toEqual([
    "demerara/prefer-standard-attributes",
    "demerara/prefer-negated-in",
    "demerara/prefer-deep-path",
  ]);
});
