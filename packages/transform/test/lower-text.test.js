const { nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { expectSameProgram } = require("./support/routes.js");

const { lowerText, lowerTree, mayNeedLowering } = nativeRequire("@demerara/transform");
const { originalPositionFor, TraceMap } = nativeRequire("@jridgewell/trace-mapping");
const { walk } = nativeRequire("@demerara/lowering");

const lower = (source, settings) => lowerText(source, { filename: "/app/a.mjs", ...settings });
const positionOf = (text, part) => {
  const before = text.slice(0, text.indexOf(part)).split(/\r?\n/);
  return { line: before.length, column: before.at(-1).length };
};

describe("what is kept", () => {
  test("every byte outside the constructs", () => {
    const around = (middle) => `\uFEFFtype  A = {a:1}  // ok\r\nconst b  =  <i a='1'>{ ${middle} }</i>   /* end */`;
    expect(lower(around("k !in  o"), { filename: "a.tsx" }).code).toBe(around("!(k in o)"));
  });

  const SPREAD_OUT = `export const reduce = (state: State, id: Id) => ({
  ...state, // the rest
  /* which */ todos[
    first<Id>(id)
  ].title: second as   string,

  // counted
  stats.{
    total += third!,
    delete drafts[fourth],
  },
  view.icon: <Fifth   a='1' />,
  at.point: #[
    sixth,
    #[1,
      2],
  ],
});
if (
  const seventh = find(\`
\`) // found
) eighth(); else
  ninth();
for (
  const tenth has in
  eleventh
) twelfth();
thirteenth();
`;
  const PARTS = [
    "// the rest",
    "/* which */",
    "first<Id>(id)",
    "second as   string",
    "// counted",
    "third!",
    "fourth",
    "<Fifth   a='1' />",
    "sixth",
    "seventh = ",
    "// found",
    "eighth",
    "ninth",
    "tenth in",
    "eleventh",
    "twelfth",
    "thirteenth",
  ];

  test.each([
    ["speed", "\n"],
    ["size", "\r\n"],
  ])("the text, line and mapped column of all that the user wrote in a construct, for %s", (optimize, lineBreak) => {
    const source = SPREAD_OUT.replaceAll("\n", lineBreak);
    const { code, map } = lower(source, { filename: "a.tsx", options: { optimize } });
    for (const part of PARTS) {
      const written = positionOf(source, part.replace("tenth in", "tenth has"));
      expect([part, code.includes(part), positionOf(code, part).line]).toEqual([part, true, written.line]);
      expect(originalPositionFor(new TraceMap(map), positionOf(code, part))).toMatchObject(written);
    }
    expect(code.replaceAll(lineBreak, "")).not.toMatch(/[\r\n]/);
  });

  test("the hashbang, directives and pragmas stay first, and a statement keeps its own comment", () => {
    const opening = '#!/bin/node\n"use client"\n/** @jsx h */\n';
    const { code } = lower(`${opening}/** Doc. */\nexport const a = #[b];`);
    expect(code.startsWith(opening)).toBe(true);
    expect(code.slice(opening.length)).toMatch(/^;import .*; \/\*\* Doc. \*\/\nexport const a = _tuple\(\[b\]\);$/);
  });

  test("a bundler's comment in import()", () => {
    expect(lower('import(/* webpackChunkName: "j" */ "js:json");').code).toMatch(
      /import\(\/\* webpackChunkName: "j" \*\/ "@/,
    );
  });

  test("hoisted functions map to no line of the user's", () => {
    const { code, map } = lower("export const a = { ...b, c.d: 1 };");
    const lines = code.split("\n");
    expect(lines[1]).toMatch(/^function /);
    const sources = lines.map(
      (line, index) => originalPositionFor(new TraceMap(map), { line: index + 1, column: line.length }).source,
    );
    expect(sources).toEqual(["/app/a.mjs", ...Array(lines.length - 1).fill(null)]);
  });
});

test.each([
  "a\n#[1].b",
  "'use client' // why\nx = #[a]",
  "a\nb?.{ c: 1 }.d",
  "a\nb !in c",
  "a\nb?.{ c: 1 }.d !in e",
  "function f() { 'use strict'\n return b?.{ c: 1 } }",
  "function f() { return#[a]in b, typeof#{}, 1/#[] }",
  "x = #[\n1\n] as T; y = #[\na\n]!",
  "x = () => (/* a */ (\nb?.{ c: 1 }\n) /* d */)",
  "new #[a].b(); new (a.{})(); new Tuple.c(); new a.{ b: 1 }.c()",
  "for (let a = b?.{ c: d in e }; ; );",
  "x = (a, b) !in (c ? d : e); y = (a as T) !in (() => {}); z = -a !instanceof (yes ?? no)",
  "x = { ...s, a += b as T / 2 }",
  "x = { Record, Tuple }; ({ a = #[] } = b)",
  "export default { a.b: 1 }",
  "class A { @b(#[c]) d(@e(#[f]) g = h?.{ i: 1 }) {} static { j?.{ k: 1 }.l } }",
  'a\nimport { escape } from "js:regexp"\n(escape)',
  'import {\n  escape, // why\n  type tag,\n} from "js:regexp";\nimport b from "b"\nescape(b as tag)',
  'import a = require("js:json"); export import b = require("js:string"); a.b',
  "x = #['\u2028', `\n`, '</script>']; y = { ...a, ['</script>\u2028'].b: 1 }",
])("the routes agree on %j", (source) => {
  for (const optimize of ["speed", "size"]) {
    expectSameProgram(source, { filename: "a.ts", decorators: "legacy", options: { optimize } });
  }
});

describe("what is read", () => {
  test.each([
    ["a.js", "class A { @logged [Symbol.iterator]() {} accessor b; }"],
    ["a.ts", "class A { constructor(@inject() b) {} }"],
    ["a.ts", "export @sealed class A { constructor(@inject() b) {} }"],
    ["a.js", 'import source m from "./m.wasm"; import defer * as n from "n"; import.source("o");'],
    ["a.js", "{ using a = b; await using c = d; }"],
    ["a.js", "with (a) { b = 010; } new.target; return;"],
    ["a.js", '"use strict";\n// @flow\nconst a: ?T = f<T>(b);'],
    ["a.js", " import a from 'a'; import.meta.url;"],
    ["A.TSX", "<a />; let b: T;"],
  ])("%s with %j", (filename, standard) => {
    expect(lower(`${standard} k !in o`, { filename }).code).toBe(`${standard} !(k in o)`);
    expect(lower(`${standard} // Record`, { filename })).toBeUndefined();
  });

  test.each(["let a, a;", "export { missing };", "function f(a: ?T) {}"])("%j, only if lenient", (doubtful) => {
    expect(lower(`${doubtful} k !in o`, { lenient: true }).code).toBe(`${doubtful} !(k in o)`);
    expect(() => lower(`${doubtful} k !in o`)).toThrow(/a\.mjs: .* \(1:\d+\)/);
  });

  test("a lenient host gets back a file that does not parse, unless it has a construct", () => {
    expect(lower("Record |> %", { lenient: true })).toBeUndefined();
    expect(() => lower("#[] |> %", { lenient: true })).toThrow("(1:4)");
  });

  test.each([
    ["\n#[1, , 2]", "tuple-hole", 5],
    ['\nimport { a } from "./a.json" with { type: "json" };', "named-data-import", 9],
  ])("an error in %j has its file, place and frame", (source, code, column) => {
    const message = expect.stringMatching(new RegExp(`^/app/a.mjs: \\[demerara/${code}\\][^]*\n> 2 \\| `));
    expect(() => lower(source)).toThrow(
      expect.objectContaining({ message, loc: expect.objectContaining({ line: 2, column }) }),
    );
  });

  test("a standard text that looks like constructs is left alone", () => {
    const source = "switch (x) { case x, a.b: { f(), delete a.b } /'#[a]/.test(of / 2); }\n".repeat(300);
    expect(lower(source)).toBeUndefined();
  });

  test("options are checked", () => {
    expect(() => lower("", { options: { optimise: "size" } })).toThrow("the nearest option is `optimize`");
    expect(() => lower("#[]", { options: { recordTuple: false } })).toThrow("[demerara/feature-off]");
  });

  test.each([
    ["const a = b.c({ d: 1 }); import('e');", false],
    ["let a: Record<K, V>;", false],
    ["a.{ b: 1 }.c", true],
    ["if (const a = b);", true],
    ["for (a has in b);", true],
    ['export ** from "./A.js"', true],
    ['import "a" /* b */ with // c\n{ type: "json" }', true],
    ['import(f(g(h)), { with: { type: "json" } })', true],
    ["a! in b", true],
    [`"a" ${"/**/ ".repeat(100)}+ b`, false],
  ])("the quick look at %j is %s", (source, expected) => {
    expect(mayNeedLowering(source, { filename: "a.ts" })).toBe(expected);
  });
});

test("`a! in b` is a warning outside node_modules", () => {
  const { code, warnings } = lower("a! in b", { filename: "a.ts" });
  expect([code, warnings]).toMatchObject(["a! in b", [{ code: "assertion-before-operator", loc: { column: 1 } }]]);
  expect(lower("a! in b", { filename: "/node_modules/a/a.ts", always: true })).toBeUndefined();
});

test("an inlined file is a dependency", () => {
  const project = createProject({ "a.json": "1" });
  const { dependencies, dataFiles } = lower('import a from "./a.json" with type: "json"', {
    filename: project.path("a.js"),
  });
  expect([dependencies, dataFiles]).toMatchObject([
    [project.path("a.json")],
    [{ specifier: "./a.json", output: "inline" }],
  ]);
});

test("an input source map leads on to its sources", () => {
  const inputSourceMap = { version: 3, sources: ["first.coffee"], names: [], mappings: "AAIA,QAAE" };
  const { code, map } = lower("#[a, b, later]", { inputSourceMap });
  const found = originalPositionFor(new TraceMap(map), positionOf(code, "later"));
  expect(found).toMatchObject({ source: "first.coffee", line: 5, column: 2 });
});

describe("a script in a component", () => {
  const embedded = (source, names) => lower(source, { filename: "a.vue", embedded: names }).code;

  test("avoids the other script's names, and does not take them for free", () => {
    const code = embedded("x = #[Record];", { usedNames: ["_tuple"], declaredNames: ["Record"] });
    expect(code).toBe('import { tuple as _tuple2 } from "@demerara/helpers/records"; x = _tuple2([Record]);');
  });

  test("gets nothing at its top level but imports", () => {
    const code = embedded("export { other }; x = [#[1], { ...a, b.c: 1 }, f()?.{ d: 1 }, require('e')];", {});
    const { body } = nativeRequire("@babel/parser").parse(code, {
      sourceType: "module",
      allowUndeclaredExports: true,
    }).program;
    expect(body.map(({ type }) => type).filter((type) => type !== "ImportDeclaration")).toEqual([
      "ExportNamedDeclaration",
      "ExpressionStatement",
    ]);
  });
});

describe("a host's own changes", () => {
  function change(source, visit) {
    const draft = lowerTree(source, { filename: "a.mjs", always: true, options: { attributeOutput: "standard" } });
    walk(draft.program, draft.types, (node) => visit(node, draft));
    return draft.print().code;
  }

  test("to specifiers and options are printed", () => {
    const source =
      'import  a from "a" with {\ntype: "json" };\nimport(/* c */ `./${ b }`, {\nwith: { type: "json" } });';
    const code = change(source, (node) => {
      if (node.type === "ImportDeclaration") Object.assign(node, { attributes: [] }).source.value = "linked";
      if (node.type === "ImportExpression") node.options = null;
      if (node.type === "TemplateElement" && node.tail) node.value.raw = "?data";
    });
    expect(code).toBe('import a from "linked"\n;\nimport(/* c */ `./${ b }?data`\n);');
  });

  test("can replace an expression in place", () => {
    const code = change('a\nimport("b").c', (node, { template }) => {
      if (node.type === "ImportExpression") Object.assign(node, template.expression.ast`d || e`);
    });
    expect(code).toBe("a\n;(d || e).c");
  });
});

describe("a statement that has no construct, beside one that has", () => {
  const BESIDE = "\nexport const missing = key !in table;\n";

  test.each([
    ["a free name", "export function make() { return Tuple(1); }", "Tuple(1)"],
    ["a built-in module", 'export const load = () => import("js:string");', 'import("js:string")'],
    ["a required one", 'function load() { return require("js:string"); }', 'require("js:string")'],
    ["a re-export", 'export * as text from "js:string";', 'from "js:string"'],
    ["an old spelling", 'export { default } from "a" assert { type: "json" };', "assert"],
  ])("still has %s lowered", (_, statement, gone) => {
    const { code } = lower(statement + BESIDE);
    expect(code.replace(/_Tuple/g, "")).not.toContain(gone);
    expect(code).toContain("!(key in table)");
  });

  test.each(["@mark(a !in b) export class A {}", "export @mark(a !in b) class A {}", "@mark(a !in b) class A {}"])(
    "is not taken to be the class of %s",
    (source) => expect(lower(source).code).toBe(source.replace("a !in b", "!(a in b)")),
  );

  test("shows what the holder of a draft changes in it", () => {
    const draft = lowerTree(`use(before);${BESIDE}`, { filename: "/app/a.mjs" });
    draft.program.body[0].expression.arguments[0].name = "after";
    expect(draft.print().code).toMatch(/^use\(after\);/);
  });
});
