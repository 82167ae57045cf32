const { toolchains } = require("../../../test/support/babel.js");
const { failureOf, readerOn, syntax } = require("./support/reading.js");

// A ▸ marks where the error must point.
const OWN_ERRORS = {
  "ambiguous-negation": [
    ["k▸!in o", "ts"],
    ["(k)▸!instanceof O; #[]", "ts"],
    ["k!▸!in o", "tsx"],
  ],
  "tuple-hole": ["#[▸, 1]", "#[(1) /* , */, ▸, 2]", "#[1,\n▸,]"],
  "record-method": ["#{ ▸m() {} }", "#{ get ▸g() {} }", "#{ set ▸s(v) {} }", "#{ async *[▸k]() {} }"],
  "record-proto": ["#{ ▸__proto__: p }", "#{ ▸'__proto__': p }"],
  "literal-as-pattern": [
    "▸#[a] = x",
    "(▸#{ a } = x)",
    "(▸#{ a = 1 } = x)",
    "[▸#[a]] = x",
    "[...▸#[a]] = x",
    "({ k: ▸#[a] = 1 } = x)",
    "▸#[a]++",
    "▸#[a] += 1",
    "for (▸#[a] of x);",
    "for (const ▸#[a] of x);",
    "let ▸#{ a } = x",
    "var b, ▸#[a] = x",
    "(▸#[a]) => 1",
    "function f(▸#{ a }) {}",
    "try {} catch (▸#[a]) {}",
    "const { k: ▸#[a] } = x",
    ["(▸#[a] as any) = x", "ts"],
  ],
  "misplaced-literal": ["a.▸#[0]", ["type T = ▸#[1]", "ts"], ["let a: ▸#{ b: 1 };", "ts"], "class A { ▸#[0] }"],
  "path-before-spread": ["({ ▸a.b: 1, ...s })", "#{ x, ▸[a].b: 1, ...s }", "({ ▸a.{ b }, ...s })"],
  "delete-without-spread": ["({ ▸delete a })", "#{ ▸delete a.b, ...s }", "({ ▸delete [k] })"],
  "path-in-pattern": [
    "const { ▸a.b: x } = o",
    "const { ▸a.{ b } } = o",
    "({ ...s, ▸a += x } = o)",
    "({ ▸a[0]: x } = o)",
    "({ ▸a.b: x }) => 1",
    "for ({ ▸a.b: x } of o);",
    "({ ...s, ▸a.b: x } = o)",
    "const { ...s, ▸a.b: x } = o",
    "({ ...s, ▸delete a } = o)",
    "const { ...s, ▸delete a } = o",
    "function f({ ...s, ▸a.b: 1 }) {}",
  ],
  "old-value-without-spread": ["({ ▸a += 1 })", "({ ▸a.b ??= 1, ...s })", "#{ ▸a as b: 1 }", "({ x, ▸[k] **= 2 })"],
  "old-value-name": [
    "({ ...s, a as ▸this: 1 })",
    "({ ...s, a as ▸class: 1 })",
    "({ ...s, a as ▸[b]: 1 })",
    "x = s.{ a.b as ▸c }",
    "x = s.{ a as ▸eval: 1 }",
  ],
  "path-assignment": [
    "({ ...s, a.b ▸= 1 })",
    "({ ...s, a ▸= 1 })",
    "x = s.{ a ▸= 1 }",
    "x = s.{ [k] ▸= 1 }",
    "({ a.b ▸= 1 })",
  ],
  "lost-update": [
    "s▸.{ a: 1 }",
    "(s▸?.{ a: 1 });",
    "f(() => { s.a▸.{ a: 1 } })",
    "if (x) s.{ a }▸.{ b };",
    "a?.b▸.{}",
    ["s▸.{ a } as T", "ts"],
  ],
  "update-as-target": ["s▸.{ a } = 1", "s▸.{ a }++", "[s▸.{ a }] = x", "for (s▸.{ a } of x);", "(s▸.{}) += 1"],
  "update-of-super": ["({ m() { return ▸super.{ a } } })"],
  "update-method": ["x = s.{ ▸m() {} }", "x = s.{ get ▸g() {} }", "({ ...s, a.{ set ▸s(v) {} } })"],
  "update-proto": ["x = s.{ ▸__proto__: p }", "({ a.{ ▸'__proto__': p } })"],
  "malformed-merge": ["({ ...s, a.{ b }▸.c: 1 })", "x = s.{ a.{ b }▸: 1 }", "({ ...s, a.{ b }▸.{ c } })"],
  "misplaced-declaration": ["if (▸var a = 1);", "switch (▸const a = 1) {}", "do ; while (▸const a = 1);"],
  "declaration-without-test": ["if (▸const [a] = b);", "while (▸let a);", "if (▸const a = 1, b = 2);"],
  "ambiguous-else-name": [
    "let a; if (const a = 1); else ▸a;",
    "function f(a) { if (const a = 1); else if (▸a); }",
    "if (const a = 1); else { f(() => ({ ▸a })) } var a;",
    "import a from 'a'; if (let [a] = b; a); else ▸a = 1;",
    "if (const a = 1); else if (const a = 2); else ▸a;",
    "if (const a = 1); else if (const b = ▸a); function a() {}",
    "try {} catch ({ a }) { if (const a = 1); else x = s.{ [▸a] as a: a } }",
    ["class A {} if (const A = 1); else <▸A />", "jsx"],
    ["enum A {} if (const A = 1); else ▸A.b", "ts"],
  ],
  "condition-name-redeclared": ["if (const a = 1) var ▸a;", "while (let a = 1; a) { for (var [▸a] of b); }"],
  "export-without-name": ["./my-button.js", "./index.js", "./class.js", "./a.test.js", "..", "node:fs", ""].map(
    (specifier) => `export ** from ▸"${specifier}"`,
  ),
  "repeated-export": [
    'export ** from "./a/B.js"; export ** from ▸"./B/index.js"',
    'export ** from ▸"./B.js"; export const { B } = x',
    'export * as B from "b"; export ** from ▸"./B.js"',
  ],
  "private-step": [
    "({ ▸#a.b: 1 })",
    "({ ...s, delete ▸#a })",
    "({ a▸.#b: 1 })",
    "class A { #b; m() { return { ...s, delete a▸.#b } } }",
  ],
  "path-without-value": [
    "({ ▸a.b })",
    "#{ ...s, ▸a[0], c }",
    "({ ▸class.b })",
    "({ ▸a.b() {} })",
    "const { ▸a.b } = o",
    "({ ...s, ▸a.b\n c: 1 })",
    "({ ...s, ▸a.b; })",
    ["<T>{ ...s, ▸a.b }", "ts"],
  ],
  "malformed-path": [
    "({ ...s, a.b▸.0: 1 })",
    "#{ a[b] ▸c: 1 }",
    "({ ...s, a.b ▸+ 1 })",
    "({ ...s, a.b ▸== 1 })",
    "({ ...s, a.b▸!.c: 1 })",
    "({ ...s, a▸!.b: 1 })",
  ],
  "malformed-delete": ["({ ...s, delete a\n ▸b: 1 })", "({ ...s, delete a▸: 1 })", "#{ ...s, delete a.b▸() }"],
  "unclosed-attributes": ['import "a" with <k: "1"▸}', 'import "a" with <k: "1" ▸j: "2">', 'import "a" with <k: "1"▸'],
  "malformed-step": ["({ ▸[a, b].c: 1 })", "({ ▸[].c: 1 })", "({ ▸[...a].c: 1 })", "({ ...s, ▸delete [a,] })"],
  "repeated-attribute": ['import "a" with <k: "1", ▸k: "2">', 'import "a" with { k: "1", ▸"k": "2" }'],
  "path-too-long": [`({ ▸a${".b".repeat(128)}: 1 })`],
  "nesting-too-deep": [
    ...[101, 100_000].map((depth) => `#[]\n${"#[".repeat(100)}▸${"#[".repeat(depth - 100)}${"]".repeat(depth)}`),
    `x = ${"{ a.b: ".repeat(100)}{ ▸${"a.b: { ".repeat(20_000)}${"}".repeat(20_101)}`,
    `▸a${" !in b".repeat(101)}`,
    `x = ${"s.{ a: ".repeat(100)}▸s.{}${"}".repeat(100)}`,
  ],
};

// Each has a standard twin of the same length, whose error is the one to expect.
const ORDINARY_ERRORS = [
  ["#[1]; let a b", " [1]; let a b"],
  ["x = #{ a.b: 1 };\nf(#[1], +)", "x =  { a_b: 1 };\nf( [1], +)"],
  ["x = #[1, 2 3]", "x =  [1, 2 3]"],
  ["x = #[1, 2", "x =  [1, 2"],
  ["x = #{ a: (1 }", "x =  { a: (1 }"],
  ["x = { a[1 +]: 2 }", "x = {  [1 +]: 2 }"],
  ["x = { a[f(y].b: 2 }", "x = {  [f(y].b: 2 }"],
  ["f({ ...s, a.b[{ c['k] }].d: 2 })", "f({ ...s,    [{  ['k] }].d: 2 })"],
  ["x = { ...s, delete a[k }", "x = { ...s,         [k }"],
  ["x = { get [f(y]() {}, b: #[] }", "x = { get [f(y]() {}, b:  [] }"],
  ["x = s.{ a: 1 2 }", "x =   { a: 1 2 }"],
  ["if (const a = f(1 2)) b", "    const a = f(1 2)"],
  ["if (const a = 1; a +) b", "if (             a +) b"],
  ["for (const a has in b +) c", "for (const a     in b +) c"],
  ["a !in b; 'open", "a  in b; 'open"],
  ["#[1]; `${#[2]}", " [1]; `${ [2]}"],
  ["#[1]; const a = 1; const a = 2", " [1]; const a = 1; const a = 2"],
  ['import "a" with <type: json>', 'import "a" with {type: json}'],
  ["x = { b: f<A, B.C>(#[], +) }", "x = { b: f<A, B.C>( [], +) }"],
];

describe.each(toolchains)("Babel $version", (babel) => {
  const { read, stock } = readerOn(babel);

  describe.each(Object.entries(OWN_ERRORS))("%s", (code, cases) => {
    test.each(cases.map((one) => [[one].flat()[0].slice(0, 60), ...[one, "js"].flat().slice(0, 2)]))(
      "%j",
      (_, marked, dialect) => {
        const error = failureOf(() => read(marked.replace("▸", ""), dialect));
        expect(error.message).toMatch(new RegExp(`^\\[demerara/${code}\\] [^]+\\. \\(\\d+:\\d+\\)$`));
        expect(error.message).not.toMatch(/\{\w+\}/);
        expect(error.pos).toBe(marked.indexOf("▸"));
      },
    );
  });

  test.each(ORDINARY_ERRORS)("%j has Babel's own error, at its true place", (source, twin) => {
    const { message, pos } = failureOf(() => stock(twin));
    expect(failureOf(() => read(source))).toMatchObject({ message, pos });
  });

  test("an error that Babel meets while it looks ahead keeps its line and column", () => {
    const { message } = failureOf(() => read("#[1]; type T = (a /* b", "flow"));
    expect(message).toBe("Unterminated comment. (1:18)");
  });

  test.each(["type T = { a[b?: 1 }", "type T = { a.b: 1 }"])("Flow's `%s` has Babel's own error", (source) => {
    expect(failureOf(() => read(source, "flow")).message).toBe(failureOf(() => stock(source, "flow")).message);
  });

  test("a construct is not blamed for standard code that overflows the parser's stack", () => {
    expect(failureOf(() => read(`#[]; ${"[".repeat(100_000)}`)).name).toBe("RangeError");
  });

  test.each(["a ! in b", "a !/**/in b", "for (a !in b);", "for (let x = a !in b; ; );"])(
    "%j is no negation",
    (source) => {
      expect(syntax.isLocatedError(failureOf(() => read(source)))).toBe(true);
    },
  );

  test.each([
    "x = { a: 1 }\n.{ b } + {}.{ c } .",
    "{}.{ a }.b",
    "s?.{ a } = 1",
    "x = typeof .{ a }",
    "if (const a = 1\n b) c",
    "if (const a = 1; b; c) d",
    "if (const a = 1 { b }",
    "for await (a has in b);",
    'export * * from "./A.js"',
  ])("%j is refused", (source) => {
    expect(syntax.isLocatedError(failureOf(() => read(source)))).toBe(true);
  });

  test.each([
    ["negatedIn", "a !in b"],
    ["recordTuple", "#{}"],
    ["deepPath", "#{ a.b: 1 }"],
    ["deepPath", "x = s.{ a }"],
    ["conditionDeclarations", "if (const a = b);"],
    ["exportStarStar", 'export ** from "./A.js"'],
    ["forHasIn", "for (a has in b);"],
    ["moduleAttributes", 'import "a" with <type: "json">'],
  ])("with %s off, its syntax names the option", (feature, source) => {
    const features = syntax.FEATURES.filter((name) => name !== feature);
    expect(() => read(source, "js", { features })).toThrow(new RegExp(`feature-off.*\`${feature}\``));
  });
});
