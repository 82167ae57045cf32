const { applyFix, demerara, lint, linter, underlined } = require("./lint.js");

describe("no-unknown-builtin", () => {
  const rule = "demerara/no-unknown-builtin";

  test.each([
    ['import "js:temporl";', ['1:8 "js:temporl"']],
    ['import storage from "js:kv-storage";', ['1:21 "js:kv-storage"']],
    ['export * from "std:nope"; export { a } from "js:nope";', ['1:15 "std:nope"', '1:45 "js:nope"']],
    ['require("js:a"); import(`js:b`); BuiltInModule.import("js:c");', ['1:9 "js:a"', "1:25 `js:b`", '1:55 "js:c"']],
    ['import json, { canonicalise, "pars" as p } from "js:json";', ["1:8 json", "1:16 canonicalise", '1:30 "pars"']],
    ['export { escape, escap as other } from "std:regexp";', ["1:18 escap"]],
    [
      'import * as text from "js:string";\ntext.reverse; text.revers; text["cook"];\nconst { raw } = text;',
      ["2:20 revers", '2:33 "cook"', "3:9 raw"],
    ],
    ['const { tag, tga } = require("js:regexp");\n(await import("js:json")).pars;', ["1:14 tga", "2:27 pars"]],
    ['import("js:json").then(({ pars }) => pars);', ["1:27 pars"]],
    ['import storage, { StorageArea } from "std:kv-storage"; import { Temporal } from "std:temporal";', []],
    ['import "node:fs"; import(`js:${name}`); const { extra = 1 } = require("js:json");', []],
    ['let json = require("js:json"); json = other; json.more;', []],
    ['import { more } from "js:mine"; BuiltInModule.export("js:mine", { more: 1 });', []],
    ['if (BuiltInModule.hasModule("js:future")) require("js:future");', []],
  ])("%s", (source, reports) => {
    expect(underlined(source, rule)).toEqual(reports);
  });

  test("leaves the names of types to the type checker", () => {
    const source = 'import type { A } from "js:json"; import { type B } from "js:jsn"; import c = require("js:c");';
    expect(underlined(source, rule, "input.ts")).toEqual(['1:58 "js:jsn"', '1:87 "js:c"']);
  });

  test("tells a type that is imported without the word from a value", () => {
    const source = 'import { RecordOf, Tupel, Unused } from "js:record-tuple"; let a: RecordOf = Tupel();';
    expect(underlined(source, rule, "input.ts")).toEqual(["1:20 Tupel", "1:27 Unused"]);
  });

  test("trusts the modules in `allow`", () => {
    const source = 'import { a } from "std:mine"; import { extra } from "js:json"; import "js:other";';
    expect(underlined(source, { [rule]: ["error", { allow: ["js:mine", "js:json"] }] })).toEqual(['1:71 "js:other"']);
  });

  test("says what there is", () => {
    const [module, name] = lint('import "js:temporl"; import { supported } from "js:intl";', rule);
    expect(module.message).toContain("`js:temporal`");
    expect(name.message).toBe("`js:intl` has no export `supported`. It has `supportedValuesOf`.");
  });
});

describe("no-unknown-replacement-group", () => {
  const rule = "demerara/no-unknown-replacement-group";

  test.each([
    ['s.replace(/(?<year>\\d+)/, "$<year> $<yaer>");', ["1:36 $<yaer>"]],
    ["s?.replaceAll(/(\\d+)/g, `\\t\n$$<a> $<a>`);", ["2:7 $<a>"]],
    ['const date = /(?<day>.)/, form = "$<dya>";\ns.replace(date, form);', ["2:17 form"]],
    ['s.replace(new RegExp("(?<a>.)"), "$<b>");', ["1:35 $<b>"]],
    ['s.replace(/\\(?<a>[(?<b>](?<=c)/, "$<a>$<b>");', ["1:35 $<a>", "1:39 $<b>"]],
    ['s.replace(/(?<a>.)/, "\\x24<b>");', ['1:22 "\\x24<b>"']],
    ['import { replacer as r } from "js:regexp";\nr(/(?<a>.)/, "$<b>");', ["2:15 $<b>"]],
    ['const regexp = require("js:regexp");\nregexp.replacer(/(?<a>.)/, "$<b>");', ["2:29 $<b>"]],
    ['s.replace(/(?<\\u0061>.)/v, "$<a>"); s.replace(pattern, "$<a>"); s.replace("text", "$<a>");', []],
    ['s.replace(/./, () => "$<a>"); replacer(/./, "$<a>"); s.replace(/./, "$<a");', []],
  ])("%s", (source, reports) => {
    expect(underlined(source, rule)).toEqual(reports);
  });

  test("names the groups that there are", () => {
    const [{ message }] = lint('s.replace(/(?<a>.)(?<b>.)/, "$<c>");', rule);
    expect(message).toBe("The pattern has no group named `c`. It has `a`, `b`.");
  });
});

describe("no-overridden-path", () => {
  const rule = "demerara/no-overridden-path";

  test.each([
    ["a.b: 1, a.b: 2", ["a.b"]],
    ['a.b.c: 1, "a"["b"]: 2', ["a.b.c"]],
    ["a.b: 1, ...t, a: 2", ["a.b"]],
    ["a.b: 1, a", ["a.b"]],
    ["a.b: 1, get a() {}", ["a.b"]],
    ["a[0].b: 1, delete a[0]", ["a[0].b"]],
    ["delete a.b, a.b: 1", ["delete a.b"]],
    ["delete a[0], a: 1", ["delete a[0]"]],
    ["a[fixed].b: 1, a[fixed].b: 2", ["a[fixed].b"]],
    ["a[action.id]: 1, a[action.id]: 2", ["a[action.id]"]],
    ["a.{ b }, a: 1", ["a"]],
    ["a.n += 1, a.n: 0", ["a.n"]],
    ["a.n as n: n + 1, delete a", ["a.n"]],
    ["a?.b: 1, a.b: 2", ["a?.b"]],
    ["a.b: 1, c.d += 1, a.b: 2", ["a.b"]],
    ["a.b: 1, a.b += 2, a.{ c }, a as a: a, a?.b: 3", []],
    ["a.b: 1, a as old: old.{ c: old.b }, a.b: 2", []],
    ["a[0].b: 1, a[(x) => x.b].c: 2, a[0].b: 3", []],
    ["a[first].b: 1, a[first].b: 2", []],
    ["a.b: 1, a.c: 2, b: 3", []],
    ["a: {}, a.b: 1, a.b.c: 2", []],
    ["a.fixed: 1, a[fixed]: 2", []],
    ["a[next()]: 1, a[next()]: 2, a[moving]: moving++, a[moving]: 3", []],
    ['map[1]: 1, map["1"]: 2', []],
    ["delete a[0], delete a[0], a[0]: 1", []],
    ["a[1]: 1, delete a[0], a[1]: 2", []],
    ["__proto__.a: 1, __proto__: null", []],
  ])("%s", (entries, paths) => {
    const source = `const fixed = 0; let moving = 0; const first = (x) => !x.b;\nx = { ...s, ${entries} };`;
    expect(underlined(source, rule)).toEqual(paths.map((path) => `2:13 ${path}`));
  });

  test("looks into updates and merges, whose target may be an array", () => {
    expect(underlined("x = s.{ a.b: 1, a: 2, c.{ d += 1, d: 0 } };", rule)).toEqual(["1:9 a.b", "1:27 d"]);
    expect(underlined("x = s.{ delete [0], delete [0], c.{ [1].a: 1, delete [0], [1]: 2 } };", rule)).toEqual([]);
  });

  test("looks into records, and names the later entry", () => {
    const [{ message }] = lint("x = #{ a.b: 1,\na: 2 };", rule, "input.ts");
    expect(message).toBe("`a.b` has no effect: the later entry `a` on line 2 overrides it.");
  });
});

describe("no-assertion-before-operator", () => {
  test("warns in the recommended config, and offers both meanings", () => {
    const source = "x = a.b! in c;\ny = #[d ! /* e */ instanceof F, (g!) in h, i! !in j];";
    const reports = linter.verify(source, [demerara.configs.recommended], "input.ts");
    expect(reports).toMatchObject([
      { line: 1, column: 8, endColumn: 12, severity: 1, message: expect.stringContaining("assertion-before-operator") },
      { line: 2, column: 9 },
    ]);
    expect(reports[0].suggestions.map(({ fix }) => applyFix(source, fix).split("\n")[0])).toEqual([
      "x = a.b !in c;",
      "x = (a.b!) in c;",
    ]);
  });

  test("warns in a file with no new syntax", () => {
    expect(underlined("a! instanceof B;", "demerara/no-assertion-before-operator", "input.ts")).toEqual([
      "1:2 ! instanceof",
    ]);
  });
});
