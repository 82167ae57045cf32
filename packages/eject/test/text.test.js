const { ejectText } = require("./support/run.js");

const IMPORT = /^(import .* from "\.\/update-in\.js"|import .* from "@demerara\/helpers[\w/]*");\n+/gm;
const eject = (source, settings) => ejectText(source, settings).code.replace(IMPORT, "");
const inFunction = (expression) => `const f = (s, i, id, name) => g(${expression});`;

/** The checker's answers, by the text that starts at each offset. */
const kindsOf = (source, answers) =>
  new Map(Object.entries(answers).map(([text, kinds]) => [source.indexOf(text), kinds.split(" ")]));

describe("with --assume-plain", () => {
  test.each([
    ["{ ...s, user.name: name }", "{ ...s, user: { ...s.user, name } }"],
    ["{ ...s, a.x: 1, b.y: 2, a.z: 3 }", "{ ...s, a: { ...s.a, x: 1, z: 3 }, b: { ...s.b, y: 2 } }"],
    ["{ ...s, a.n *= i + 1 }", "{ ...s, a: { ...s.a, n: s.a.n * (i + 1) } }"],
    ["{ ...s, a.list as old: [...old, { old }] }", "{ ...s, a: { ...s.a, list: [...s.a.list, { old: s.a.list }] } }"],
    ["{ ...s, draft?.name: name }", "{ ...s, ...(s?.draft && { draft: { ...s.draft, name } }) }"],
    ["{ ...s, a.b.{ name, ...id } }", "{ ...s, a: { ...s.a, b: { ...s.a.b, name, ...id } } }"],
    ["{ ...s, a.at: Date.now() }", "{ ...s, a: { ...s.a, at: Date.now() } }"],
    ["s.{ name, a.b: 1 }", "{ ...s, name, a: { ...s.a, b: 1 } }"],
    ["load().{ name }", "{ ...load(), name }"],
    ["s?.{ name }", "s == null ? undefined : { ...s, name }"],
    ["#{ ...s, a.b: 1 }", "Record({ ...s, a: Record({ ...s.a, b: 1 }) })"],
    // No plain form is exact for these.
    ["{ ...s, todos[i].done: true }", '{ ...s, todos: setIn(s.todos, [i, "done"], true) }'],
    ["{ ...s, delete a.b }", '{ ...s, a: deleteIn(s.a, ["b"]) }'],
    ["{ ...load(), a.b: 1 }", 'setIn({ ...load() }, ["a", "b"], 1)'],
    ["{ ...s, ...id, a.b: 1 }", 'setIn({ ...s, ...id }, ["a", "b"], 1)'],
    ["{ ...s, a.b: 1, a: id, a.c: 2 }", 'setIn({ ...s, a: { ...s.a, b: 1 }, a: id }, ["a", "c"], 2)'],
    ["{ ...s, a.__proto__.b: 1 }", '{ ...s, a: setIn(s.a, ["__proto__", "b"], 1) }'],
    ["{ ...s, a.toString ??= 1 }", '{ ...s, a: updateIn(s.a, ["toString"], (toString) => toString ?? 1) }'],
    ["{ ...s, a.f as old: old() }", '{ ...s, a: updateIn(s.a, ["f"], (old) => old()) }'],
    ["{ ...s, a.b: s.a.n++ }", 'setIn({ ...s }, ["a", "b"], s.a.n++)'],
    ["{ ...s.now, a.b: h(), delete c.d }", 'deleteIn(setIn({ ...s.now }, ["a", "b"], h()), ["c", "d"])'],
  ])("%s", (before, after) => {
    expect(eject(inFunction(before), { assumePlain: true })).toBe(inFunction(after));
  });

  test.each([
    ["a getter", "const o = { get a() {} };"],
    ["an object with no prototype", "Object.create(null);"],
    ["a function that mutates", "function h(o) { o.c = 1; }"],
  ])("a file with %s gets no nested spread", (_, hazard) => {
    const source = hazard + inFunction("{ ...s, a.b: h() }");
    expect(eject(source, { assumePlain: true })).toContain('setIn({ ...s }, ["a", "b"], h())');
  });
});

describe("with types", () => {
  const list = { ".at": "object", "[i]": "array", "i]": "number", ".done": "object" };
  test.each([
    ["at[i].done: true", list, {}, "at: s.in.at.with(i, { ...s.in.at[i], done: true })"],
    ["at[i].done: 1", { ...list, ".done": "nullish object" }, {}, "at: s.in.at.with(i, { ...s.in.at[i]!, done: 1 })"],
    [
      "at[i].done: 1",
      list,
      { libraryYear: 2022 },
      "at: s.in.at.map((item, index) => (index === i ? { ...item, done: 1 } : item))",
    ],
    ["at[i]: name", list, {}, "at: s.in.at.toSpliced(i, 1, name)"],
    ["at[i].done: 1", { ...list, "i]": "unknown" }, {}, 'at: setIn(s.in.at, [i, "done"], 1)'],
    ["at[i].done: 1", { ...list, "[i]": "map" }, {}, "at: new Map(s.in.at).set(i, { ...s.in.at.get(i)!, done: 1 })"],
    ['at: "on"', { ".at": "object", '"on"': "narrow" }, {}, 'at: "on" as const'],
  ])("%s, run %#", (entry, answers, settings, expected) => {
    const source = inFunction(`{ ...s, in.${entry} }`);
    expect(eject(source, { filename: "a.ts", kinds: kindsOf(source, answers), ...settings })).toContain(expected);
  });
});

test.each([
  ["if (a !in b && c !instanceof D) e;", "if (!(a in b) && !(c instanceof D)) e;"],
  ["x = #{ a: #[1, 2], b: #[...c] };", "x = Record({ a: Tuple(1, 2), b: tuple([...c]) });"],
  ["function f() { return#[1]; }", "function f() { return Tuple(1); }"],
  ["let Record; x = #{};", "let Record; x = Record2({});"],
  ["x = { a.b.c: 1, a.b.d: 2, e: 3 };", "x = { a: { b: { c: 1, d: 2 } }, e: 3 };"],
  ["x = { a.b: 1, c: 2, a.d: 3 };", "x = { a: { b: 1, d: 3 }, c: 2 };"],
  ["x = { a.b: 1, c: f(), a.d: 3 };", 'x = createIn({ ...createIn({}, ["a", "b"], 1), c: f() }, ["a", "d"], 3);'],
  ["f = (s) => ({ ...s, a.b: 1 });", 'f = (s) => setIn({ ...s }, ["a", "b"], 1);'],
  ["x = new (s.{ a: 1 }.b)();", "x = new (merge(s, { a: 1 }).b)();"],
  ["x = new s.{ a: 1 }.b();", "x = new (merge(s, { a: 1 })).b();"],
  [
    "export {}\na()\ns?.{ b: 1 }.c()",
    'import { merge } from "./update-in.js"\n\nexport {}\na()\n;(s == null ? undefined : merge(s, { b: 1 }))?.c()',
  ],
  ["function f() {\n  if (const a = b()) c(a);\n}", "function f() {\n  const a = b();\n  if (a) c(a);\n}"],
  [
    "function f(a) {\n  if (let a = b(); a > 1) c();\n}",
    "function f(a) {\n  {\n    let a = b();\n    if (a > 1) c();\n  }\n}",
  ],
  [
    "while (const a = b(); a !== 1) {\n  c(a);\n}",
    "while (true) {\n  const a = b();\n  if (a === 1) break;\n  c(a);\n}",
  ],
  [
    "const o = {};\nfor (const k has in o) f(k);",
    "const o = {};\nfor (const k in o) {\n  if (!Object.hasOwn(o, k)) continue;\n  f(k);\n}",
  ],
  ["export ** from './A.js';", "export * from './A.js';\nexport { default as A } from './A.js';"],
  ['import a from "a" with <type: "json">;', 'import a from "a" with { type: "json" };'],
  ['export * as a from "a" with type: "json";', 'export * as a from "a" with { type: "json" };'],
  ['import "a" assert { type: "json" };', 'import "a" with { type: "json" };'],
  ['import("a", { assert: { type: "json" } });', 'import("a", { with: { type: "json" } });'],
  [
    'require("std:json"); import("js:regexp");',
    'require("@demerara/helpers/js/json"); import("@demerara/helpers/js/regexp");',
  ],
  ['import { a } from "js:mine";\nf(a);', 'const { a } = BuiltInModule.import("js:mine");\nf(a);'],
])("%j", (before, after) => {
  expect(eject(before)).toBe(after);
  expect(ejectText(ejectText(before).code).sites).toBe(0);
});

test("TypeScript keeps `as const`, type imports and its own `Record`", () => {
  const source =
    'import type { RecordOf } from "js:record-tuple";\nconst a: Record<string, 1> = #{ b: #[1] } as const;';
  expect(ejectText(source, { filename: "a.ts", helpersPackage: "demerara/helpers" }).code).toBe(
    'import { Record, tuple } from "demerara/helpers/records";\n' +
      'import type { RecordOf } from "demerara/helpers/js/record-tuple";\n' +
      "const a: Record<string, 1> = Record({ b: tuple([1] as const) } as const);",
  );
});

test("a value that relies on narrowing stays out of a callback", () => {
  const source = "const f = (s: S, a: A) => (a.by ? { ...s, n += a.by } : s);";
  expect(eject(source, { filename: "a.ts" })).toContain(
    '((place) => place.replace(place.value + a.by))(locate({ ...s }, ["n"]))',
  );
});

test("the options `modules`, `globals` and a feature that is off are followed", () => {
  const options = { modules: { "js:mine": "./lib/mine.js" }, globals: false, negatedIn: false };
  const source = 'import { a } from "js:mine";\nRecord(a !in b);';
  expect(eject(source, { filename: "/app/src/a.ts", cwd: "/app", options })).toBe(
    'import { a } from "../lib/mine.js";\nRecord(a !in b);',
  );
});

test("imports go after what must open the file, and a mock's factory requires its own", () => {
  const top = '#!/usr/bin/env node\n"use strict";\n';
  const { code } = ejectText(`${top}/** Doc. */\nmodule.exports = #[1];\njest.mock("a", () => #[2]);`);
  expect(code).toBe(
    `${top}const { Tuple } = require("@demerara/helpers/records");\n\n/** Doc. */\nmodule.exports = Tuple(1);\n` +
      'jest.mock("a", () => require("@demerara/helpers/records").Tuple(2));',
  );
});

describe.each([false, true])("with assumePlain %s", (assumePlain) => {
  test("a comment between any two tokens is kept, once", () => {
    const tokens =
      `export const f = async ( s , k ) => { if ( const a = s ; a !in k ) return { ... s , a . b [ k ] : 1 , c ?. d += 2 ,
      e .{ f , ... k } , g as h : h , delete i . j , n += await k } ; while ( let b = s .{ a : #[ 1 ] } ) k ( #{ a . b : 1 } ) ;
      for ( const c has in s ?.{ c . d : 1 } . e ) { } } ;`.split(/\s+/);
    for (const end of [" */", "\n"]) {
      const isSafe = (index) => end === " */" || !/^(async|return|=>|\)|as|g|delete|has)$/.test(tokens[index]);
      const numbers = tokens.map((_, index) => index).filter(isSafe);
      const source = tokens
        .map((token, index) => (isSafe(index) ? `${token} /${end === "\n" ? "/" : "*"} c${index}${end}` : token))
        .join(" ");
      const { code } = ejectText(source, { assumePlain });
      expect([...code.matchAll(/ c(\d+)\b/g)].map(([, number]) => Number(number)).sort((a, b) => a - b)).toEqual(
        numbers,
      );
      expect(ejectText(code).sites).toBe(0);
    }
  });

  test("line ends, tabs and the lines of a template stay", () => {
    const source =
      "\uFEFFexport function f(s) {\r\n\treturn {\r\n\t\t...s,\r\n\t\ta.b: `1\r\n  2`, // why\r\n\t\ta.c: 2,\r\n\t};\r\n}\r\n";
    const { code } = ejectText(source, { assumePlain });
    expect(code).toMatch(/^\uFEFF[^\uFEFF]*`1\r\n {2}2`/);
    expect(code.replace("\n  2`", "")).not.toMatch(/[^\r]\n|\n /);
  });
});

test("an error has the compiler's code and place", () => {
  expect(() => ejectText("\nx = { a.b: 1, ...s };", { filename: "a.js" })).toThrow(
    /a\.js: \[demerara\/path-before-spread\].*\(2:6\)/,
  );
  const shared = "async function f() { while ({ ...s, n as old: await g(() => old) }); }";
  expect(() => ejectText(shared)).toThrow("[demerara/eject-shared-old-value]");
});

test("an import that the host must now load is noted", () => {
  const { notes } = ejectText(
    'import a from "./a.json" with { type: "json" };\nimport b from "./b.txt" with type: "text";',
  );
  expect(notes).toEqual([{ line: 2, message: 'The host must now load "./b.txt" as `text`.' }]);
});

test("the text of a literal with many entries grows with their number", () => {
  const entries = Array.from({ length: 200 }, (_, index) => `k${index}.a: ${index}`);
  const { code } = ejectText(`x = { ...s, ${entries.join(", ")} };`);
  expect(code.length).toBeLessThan(200 * 60);
});
