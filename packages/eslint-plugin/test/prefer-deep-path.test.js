const { createProject } = require("../../../test/support/project.js");
const { nativeRequire } = require("../../../test/support/babel.js");
const { applyFix, demerara, fix, lint, underlined } = require("./lint.js");

const rule = "demerara/prefer-deep-path";
const fixing = { [rule]: ["error", { fix: true }] };
const inFunction = (body) => `function f(s, id) { ${body} }`;

describe.each(["input.js", "input.ts"])("in %s", (name) => {
  test.each([
    ["{ ...s, a: { ...s.a, b: 1 }, c }", "{ ...s, a.{ b: 1 }, c }"],
    ["{ ...s, a: { ...s.a, b, ...t, delete c } }", "{ ...s, a.{ b, ...t, delete c } }"],
    ["{ ...s, a: { ...s.a, b: { ...s.a.b, c: (1, 2), d } } }", "{ ...s, a.b.{ c: (1, 2), d } }"],
    ["{ ...s, a: { ...s.a, b: { ...s.a.b, c }, e: {} } }", "{ ...s, a.b.{ c }, a.e: {} }"],
    ["{ ...s, a: { ...s.a, b: { ...s.a.b, c }, e } }", "{ ...s, a.{ b.{ c }, e } }"],
    ["{ ...s, a: { ...s.a, b: { ...s.a?.b, c } } }", "{ ...s, a.{ b.{ c } } }"],
    ["{ ...s, a: { ...(s.a || {}), b: { ...(s.a ?? {}).b, c } } }", "{ ...s, a.{ b.{ c } } }"],
    ["{ ...s?.t, a: { ...s?.t?.a, b } }", "{ ...s?.t, a.{ b } }"],
    ['{ ...this.s, [a.id]: { ...this.s[a.id], "b-c": 1, [f()]: 2 } }', '{ ...this.s, [a.id].{ "b-c": 1, [f()]: 2 } }'],
    ["{ ...s, [`${a}:${b}`]: { ...s[`${a}:${b}`], c } }", "{ ...s, [`${a}:${b}`].{ c } }"],
    ["{ ...s, 0: { ...s[0], class: 1 } }", "{ ...s, [0].{ class: 1 } }"],
    ["{ ...s, delete: { ...s.delete, [k]: { ...s.delete[k], c } } }", '{ ...s, ["delete"][k].{ c } }'],
    ["#{ ...s, a: #{ ...s.a, b.c: 1 } }", "#{ ...s, a.{ b.c: 1 } }"],
    [
      "{ ...s, at: Date.now(), l: s.l.map((x) => x), a: { ...s.a, b } }",
      "{ ...s, at: Date.now(), l: s.l.map((x) => x), a.{ b } }",
    ],

    ["{ ...s, a: { ...s.a, n: s.a.n + 1 } }", "{ ...s, a.n as n: n + 1 }"],
    ["{ ...s, a: { ...s.a, l: [...s.a.l, l], m: 1 } }", "{ ...s, a.l as old: [...old, l], a.m: 1 }"],
    ["{ ...s, a: { ...s.a, n: (s.a?.n ?? 0) + 1, m } }", "{ ...s, a.{ n as n: (n ?? 0) + 1, m } }"],
    ["{ ...s, a: { ...s.a, new: !s.a.new } }", "{ ...s, a.new as old: !old }"],
    ["{ ...s, a: { ...s.a, n: 1, m: s.a.n } }", "{ ...s, a.{ n: 1, m: s.a.n } }"],
    ["{ ...s, a: { ...s.a, [k]: 1, n: s.a.n + 1 } }", "{ ...s, a.{ [k]: 1, n: s.a.n + 1 } }"],
    ["{ ...s, a: { ...s.a, n: t ? s.a.n + 1 : 0 } }", "{ ...s, a.{ n: t ? s.a.n + 1 : 0 } }"],
    ["{ ...s, a: { ...s.a, n: g() + s.a.n } }", "{ ...s, a.{ n: g() + s.a.n } }"],
    ["{ ...s, a: { ...s.a, n: () => s.a?.n } }", "{ ...s, a.{ n: () => s.a?.n } }"],
    ["{ ...s, a: { ...s.a, n: s.a?.n.m } }", "{ ...s, a.{ n: s.a?.n.m } }"],
    ["{ ...s, a: { ...s.a, [k]: (s.a?.[k] ?? 0) + 1 } }", "{ ...s, a.{ [k]: (s.a?.[k] ?? 0) + 1 } }"],

    [
      "{\n  ...s,\n  a: { // head\n    ...s.a,\n    // above\n    b: /* in */ 1, // beside\n  },\n}",
      "{\n  ...s,\n  a.{ // head\n    // above\n    b: /* in */ 1, // beside\n  },\n}",
    ],
    [
      "{\n  ...s,\n  a: {\n    ...s.a,\n    b: {\n      ...s.a.b,\n      c,\n    },\n    d: `\n    e`,\n  },\n}",
      "{\n  ...s,\n  a.b.{\n    c,\n  },\n  a.d: `\n    e`,\n}",
    ],
  ])("converts %j", (literal, converted) => {
    const source = `x = ${literal};`;
    const [report, ...others] = lint(source, rule, name);
    expect([others, report.fix]).toEqual([[], undefined]);
    expect(applyFix(source, report.suggestions[0].fix)).toBe(`x = ${converted};`);
    expect(fix(source, fixing, name)).toBe(`x = ${converted};`);
  });

  test.each([
    ["const r = s[id]; return { ...s, [id]: { ...r, a } };", "return { ...s, [id].{ a } };"],
    [
      "const r = s[id]; if (!r) return s; return { ...s, [id]: { ...r, a } };",
      "const r = s[id]; if (!r) return s; return { ...s, [id].{ a } };",
    ],
    ["const r = s.a[id] ?? {}; return { ...s, a: { ...s.a, [id]: { ...r, b } } };", "return { ...s, a[id].{ b } };"],
    ["const { a = {} } = s; return { ...s, a: { ...a, n: a.n + 1 } };", "return { ...s, a.{ n as n: n + 1 } };"],
    ["const k = id.key; return { ...s, [k]: { ...s[id.key], a } };", "const k = id.key; return { ...s, [k].{ a } };"],
  ])("follows a constant in %j", (body, converted) => {
    expect(fix(inFunction(body), fixing, name)).toBe(inFunction(converted));
  });

  test("underlines the outermost property", () => {
    expect(underlined("x = { ...s,\n  a: { ...s.a, b: { ...s.a.b, c } } };", rule, name)).toEqual([
      "2:3 a: { ...s.a, b: { ...s.a.b, c } }",
    ]);
  });

  test.each([
    ...[
      "{ ...s, a: { ...s.b, c: 1 } }",
      "{ ...s, a: { ...t.a, c: 1 } }",
      "{ ...s, ...t, a: { ...s.a, c: 1 } }",
      "{ ...defaults, ...s, retry: { ...s.retry, max: 3 } }",
      "{ a: t, ...s, a: { ...s.a, c: 1 } }",
      "{ a: { ...s.a, c: 1 }, ...s }",
      "{ ...s, a.b: 1, a: { ...s.a, c: 1 } }",
      "{ ...s, [k]: 1, a: { ...s.a, c: 1 } }",
      "{ ...s, b: g(), a: { ...s.a, c: 1 } }",
      "{ ...s, b: (s = t), a: { ...s.a, c: 1 } }",
      "{ ...g(), a: { ...g().a, c: 1 } }",
      "{ ...s, [i++]: { ...s[i++], c: 1 } }",
      "{ ...s, a: { ...(s.a || t), c: 1 } }",
      "{ ...s, a: { c: 1, ...s.a } }",
      "{ ...s, a: { ...s.a } }",
      "{ ...s, a: { ...s.a, c() {} } }",
      "{ ...s, a: { ...s.a, __proto__: null } }",
      "{ ...s, a: #{ ...s.a, c: 1 } }",
      "t.{ ...s, a: { ...s.a, c: 1 } }",
      "{ ...s, a: { ...s.a, 0: 1 } }",
      "{ ...s, a: { ...s.a, [index]: 1 } }",
      "{ ...s, a: { ...s.a, c: s.a.length } }",
      "{ ...s, a: /* why */ { ...s.a, c: 1 } }",
      "{ ...s, a: { ...s.a,\n// @ts-expect-error\nc: 1 } }",
      "{ ...s,\n// @ts-expect-error\na: { ...s.a, c: 1 } }",
    ].map((literal) => `return ${literal};`),
    "const t = { a: [1] }; return { ...t, a: { ...t.a, c: 1 } };",
    "return (t = { a: new Map() }) => ({ ...t, a: { ...t.a, c: 1 } });",
    "let r = s.a; return { ...s, a: { ...r, c: 1 } };",
    "const r = s.a; s = t; return { ...s, a: { ...r, c: 1 } };",
    "const r = s.a; change(s); return { ...s, a: { ...r, c: 1 } };",
    "const r = s.a; return () => ({ ...s, a: { ...r, c: 1 } });",
    "const r = s.a; for (const c of t) s = { ...s, a: { ...r, [c]: 1 } };",
    "const r = s[id]; { const id = 2; return { ...s, [id]: { ...r, c: 1 } }; }",
    "const { a = t } = s; return { ...s, a: { ...a, c: 1 } };",
    "const { ...a } = s; return { ...s, a: { ...a, c: 1 } };",
  ])("leaves %j", (body) => {
    expect(underlined(inFunction(body), rule, name)).toEqual([]);
  });
});

test("keeps an assertion that a step is there", () => {
  const source = "x = { ...s, a: { ...(s.a as A), b: { ...s.a!.b, c } } };";
  expect(fix(source, fixing, "input.ts")).toBe("x = { ...s, a!.b.{ c } };");
});

test("leaves what the type checker knows to be no plain object", () => {
  const source = `class Point { x = 0 }
declare const s: { plain?: { x: number }; list: string[]; point: Point; off: false | { x: number }; pair: [1, 2] };
export const t = {
  ...s,
${["plain", "list", "point", "off", "pair"].map((key) => `  ${key}: { ...s.${key}, x: 1 },`).join("\n")}
};`;
  const project = createProject({
    "tsconfig.json": '{ "compilerOptions": { "strict": true, "lib": ["es5"], "types": [] } }',
    "a.ts": source,
  });
  const parserOptions = { project: "tsconfig.json", tsconfigRootDir: project.dir };
  const configs = [demerara.configs.migration, { languageOptions: { parserOptions } }];
  const linter = new (nativeRequire("eslint").Linter)({ cwd: project.dir });
  expect(linter.verify(source, configs, project.path("a.ts"))).toMatchObject([{ ruleId: rule, line: 5 }]);
});
