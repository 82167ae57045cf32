const { babel7, toolchains } = require("../../../test/support/babel.js");
const { checkPositions } = require("./support/invariants.js");
const { shapeOf } = require("./support/programs.js");
const { parserOptions, readerOn, syntax } = require("./support/reading.js");

const kindsIn = ({ carrier }) => carrier?.constructs.map(({ kind }) => kind) ?? [];
const firstExpression = ({ ast }) => ast.program.body[0].expression;

describe.each(toolchains)("Babel $version", (babel) => {
  const { read, stock } = readerOn(babel);

  test("a standard file has the stock tree and no carrier", () => {
    const source = "const text = '#[1] a !in b'; c ? a.b : d; // { a.b: 1 }";
    expect(read(source, "ts")).toEqual({ ast: stock(source, "ts"), carrier: undefined, warnings: [] });
  });

  test("a path has a node for each step", () => {
    const source = `({ ...s, "a".b[c + 1]: 2, delete [d].e })`;
    const [, set, removal] = firstExpression(read(source)).properties;
    const steps = ({ path }) =>
      path.map(({ start, end, computed, key }) => [source.slice(start, end), computed, key.type]);
    expect(steps(set)).toEqual([
      ['"a"', false, "StringLiteral"],
      [".b", false, "Identifier"],
      ["[c + 1]", true, "BinaryExpression"],
    ]);
    expect(steps(removal)).toEqual([
      ["[d]", true, "Identifier"],
      [".e", false, "Identifier"],
    ]);
    expect(source.slice(removal.start, removal.end)).toBe("delete [d].e");
  });

  test("a step knows its `?.` and its `!`", () => {
    const [, { path }] = firstExpression(read("({ ...s, a!?.b?.[c]!.d! += 1 })", "ts")).properties;
    expect(path.map(({ optional, nonNull }) => [optional, nonNull])).toEqual([
      [false, true],
      [true, false],
      [true, true],
      [false, true],
    ]);
  });

  test.each([
    ["a.b.{ c }", false, false],
    ["a?.{ c }", true, true],
    ["a?.b.{ c }", false, true],
    ["(a?.b).{ c }", false, false],
  ])("`%s` knows whether it is optional, and in a chain", (source, optional, inChain) => {
    expect(firstExpression(read(`x = ${source}`)).right).toMatchObject({ type: "ContainerUpdate", optional, inChain });
  });

  test.each([
    ["./Button.js", "Button"],
    ["../a.b/Button", "Button"],
    ["./Button/index.tsx?raw#x/y.z", "Button"],
    ["./Button/", "Button"],
    ["#ui/é.js", "é"],
    ["@scope/lodash", "lodash"],
  ])("`export ** from %j` names the default %s", (specifier, defaultName) => {
    expect(read(`export ** from "${specifier}"`).ast.program.body[0]).toMatchObject({ defaultName });
  });

  test.each([
    ["js", "if (const a = 1); else a;"],
    ["js", "let a; if (const a = 1) a; else if (const a = 2) a;"],
    ["js", "let a; if (const a = 1); else { let a; a }"],
    ["js", "let a; if (const a = 1); else a: f(b.a, { a: 1, b(a) { a } }, class a { a = a }, s.{ a as a: a });"],
    ["js", "{ let a } function f(a) {} if (const a = 1); else a;"],
    ["js", "if (const a = 1) { const a = 2; (function () { var a }) }"],
    ["jsx", "let a, B; if (const a = 1, B = 2; a); else <a B='' />;"],
    ["ts", "let a; type b = 1; if (const a = 1, b = 2; a); else (b as a);"],
    ["ts", 'export ** from "./A.js"; export type A = 1;'],
  ])("the names of %s %j are clear", (dialect, source) => {
    expect(kindsIn(read(source, dialect))).not.toEqual([]);
  });

  test("outside strict code, `let` in a condition may be a variable", () => {
    const reading = read("if (let); if (let in o); while (let[0]); for (let has in o); #[]", "js", {
      sourceType: "script",
    });
    expect(kindsIn(reading)).toEqual(["tuple"]);
  });

  test("`a! in b` has a warning, unless it is in parentheses or `negatedIn` is off", () => {
    const source = "x + a! in b;\n(c!) in d; e! !in f; g ! instanceof H; y = s.{ k! as v: v }";
    const places = read(source, "ts").warnings.map(({ code, loc }) => [code, loc.line, loc.column]);
    expect(places).toEqual([
      ["assertion-before-operator", 1, 5],
      ["assertion-before-operator", 2, 23],
    ]);
    expect(read("a! in b", "ts", { features: [] }).warnings).toEqual([]);
  });

  test.each([
    ['with { type: "json" }', undefined],
    ['with <type: "json">', "angle"],
    ['with type: "json"', "bare"],
    ['assert { type: "json" }', "assert"],
  ])("`%s` gives standard attributes, and its spelling", (attributes, spelling) => {
    const [declaration] = read(`import a from "a" ${attributes}`, "tsx").ast.program.body;
    expect(declaration.attributes.map(({ key, value }) => [key.name, value.value])).toEqual([["type", "json"]]);
    expect(declaration.extra?.attributeSpelling).toBe(spelling);
  });

  test.each([
    ["a !in b", "NegatedInExpression", "Identifier"],
    ["a! !in b", "NegatedInExpression", "TSNonNullExpression"],
    ["a + b !instanceof C", "NegatedInExpression", "BinaryExpression"],
    ["a as T !in b", "NegatedInExpression", "TSAsExpression"],
    ["a /* not */!in b", "NegatedInExpression", "Identifier"],
    ["a! in b", "BinaryExpression", "TSNonNullExpression"],
    ["a ! in b", "BinaryExpression", "TSNonNullExpression"],
  ])("TypeScript's `%s`", (source, type, leftType) => {
    for (const rest of ["", "; #[]"]) {
      expect(firstExpression(read(source + rest, "ts"))).toMatchObject({ type, left: { type: leftType } });
    }
  });

  test("with `negatedIn` off, TypeScript keeps its own reading", () => {
    const reading = read("a !in b; #[]", "ts", { features: ["recordTuple"] });
    expect(firstExpression(reading)).toMatchObject({ operator: "in", left: { type: "TSNonNullExpression" } });
  });

  test.each([
    ["js", "x = a\n/#[1].length/ 2", ["tuple"]],
    ["js", "let x\n/ '/.test(y); #[1]", ["tuple"]],
    ["jsx", "let x\n<p>it's</p>; #[1]", ["tuple"]],
    ["jsx", 'import a from "a" with type: "json"\n<p>it\'s {#[1]}</p>', ["attributes", "tuple"]],
    ["ts", "x = a > { const[k]: 1 }", ["path"]],
    ["ts", "x = a > { b.{ c } }", ["merge"]],
    ["tsx", "x = <T,>(a): T => [a, b, c, a.{ readonly[k in o]: 1 }]", ["update", "path"]],
    ["js", "{ return_, a.{ b }, c }", ["update"]],
    ["js", "x = { ...s, new /= 2, b: 1 / 2 }", ["compound"]],
    ["ts", "x = { readonly[k in o]: 1 }", ["path"]],
    ["ts", "x = y as Set<T>/2 + #[1].length/2", ["tuple"]],
    ["ts", "type T = { readonly [k]: 1 }; #[]", ["tuple"]],
    ["tsx", "let f: <T>(g: () => T) => T = #[]; <T></T>", ["tuple"]],
  ])("a wrong first guess is mended: %s %j", (dialect, source, kinds) => {
    const reading = read(source, dialect);
    expect(kindsIn(reading)).toEqual(kinds);
    checkPositions(source, reading.ast);
  });

  test.each([
    ["tsx", "f?.<string[]>()"],
    ["tsx", "f?.<A | B<C>>()"],
    ["flow", "f = <T:Array<U>>(x) => x"],
    ["flow", "f = function* <T:A|B>(x) {}"],
    ["flow", "f = <T:typeof a>(x) => x"],
    ["flow", "f = <T>(g: T): T => g; y = <T>a</T>"],
    ["tsx", "interface A { <T>(x: T): T } interface B { <T>(x: T): T; <T>(): T } y = <T>(a: b): c</T>"],
    ["flow", "x = <svg:a b='1'>it's</svg:a>"],
  ])("types are told from JSX: %s %j", (dialect, source) => {
    expect(kindsIn(read(`${source}; #[]`, dialect))).toEqual(["tuple"]);
  });

  test.each([
    ["a byte-order mark", "\ufeff"],
    ["a #! line", "#!/usr/bin/env node\n"],
    ["CRLF and tabs", "\r\n\t\r\n\t"],
    ["other line ends", "\r\u2028\u2029"],
    ["non-ASCII and astral characters", "/* 😀 é */ "],
  ])("%s before a construct changes only positions", (_, before) => {
    const source = "é = #{ ...𠮷, a.𠮷['😀']: #[x !in y] };\r\n\t#[]";
    const { ast } = read(before + source);
    expect(shapeOf(ast).body).toEqual(shapeOf(read(source).ast).body);
    checkPositions(before + source, ast);
  });

  test("positions count from `startLine`, `startColumn` and `startIndex`", () => {
    const { ast } = read("#[a]; #[b]\n#[c]", "js", { startLine: 5, startColumn: 3, startIndex: 100 });
    const places = ast.program.body.map(({ expression }) => expression.elements[0].loc.start);
    expect(places).toEqual([
      { line: 5, column: 5, index: 102 },
      { line: 5, column: 11, index: 108 },
      { line: 6, column: 2, index: 113 },
    ]);
  });

  test("tokens cover the user's text", () => {
    const source = "x = #[1, /* c */ { a.b: 2 }]";
    const { tokens } = read(source, "js", { tokens: true }).ast;
    expect(tokens.map(({ start, end }) => source.slice(start, end)).join("")).toBe("x=#[1,/* c */{a.b:2}]");
  });

  test("`errorRecovery` keeps the errors, at their places", () => {
    const { ast } = read("#[1]; let a; let a;", "js", { errorRecovery: true });
    expect(ast.errors.map(({ pos, message }) => [pos, message])).toEqual([[17, expect.stringContaining("(1:17)")]]);
  });
});

test.each(["importAssertions", "deprecatedImportAssert"])("Babel 7's %s plugin changes nothing", (plugin) => {
  const { ast } = readerOn(babel7).read('import a from "a" assert { type: "json" }', "js", { plugins: [plugin] });
  expect(ast.program.body[0]).toMatchObject({
    attributes: [{ key: { name: "type" } }],
    extra: { attributeSpelling: "assert" },
  });
});

test("Babel 7's recordAndTuple plugin does not switch off the checks", () => {
  expect(() => readerOn(babel7).read("#[1, , 2]", "js", { plugins: ["recordAndTuple"] })).toThrow("tuple-hole");
});

test("`restore` revives an ESTree tree", () => {
  const source = "x = #{ ...s, a[0].b: #[k !in o] }";
  const { carrier } = syntax.read(source);
  const tree = syntax.restore(carrier, babel7.load("@babel/parser").parse(carrier.text, { plugins: ["estree"] }));
  const { value, path } = tree.program.body[0].expression.right.properties[1];
  expect(path.map(({ start, end }) => source.slice(start, end))).toEqual(["a", "[0]", ".b"]);
  expect(value).toMatchObject({ type: "TupleExpression", elements: [{ type: "NegatedInExpression", start: 23 }] });
});

test("`restore` revives updates and statements in an ESTree tree", () => {
  const source = "a: while (const b = c?.{ d?.e as f: f, g.{ h += 1 } }) for (i has in b) continue a;";
  const { carrier } = syntax.read(source);
  const tree = syntax.restore(carrier, babel7.load("@babel/parser").parse(carrier.text, { plugins: ["estree"] }));
  const own = syntax.nodesOf(tree).filter(({ type }) => type in syntax.VISITOR_KEYS && type !== "PathStep");
  expect(own.map(({ type, start, end }) => [type, source.slice(start, end)])).toEqual([
    ["WhileDeclarationStatement", source.slice(3)],
    ["ForHasInStatement", "for (i has in b) continue a;"],
    ["ContainerUpdate", "c?.{ d?.e as f: f, g.{ h += 1 } }"],
    ["OldValueProperty", "d?.e as f: f"],
    ["MergeProperty", "g.{ h += 1 }"],
    ["CompoundProperty", "h += 1"],
  ]);
});

test.each([
  ["({ ...s, user. })", "({ ...s, [_.user._]:0 })"],
  ["({ ...s, user.na, b: 1 })", "({ ...s, [_.user.na]:0, b: 1 })"],
  ["({ ...s, user.: 1 })", "({ ...s, [_.user._]: 1 })"],
  ["({ ...s, delete user. })", "({ ...s, [_. user._]:0 })"],
  ["x = s.{ user?. }", "x = s[{ [_.user?._]:0 }]"],
  ["x = s.{ a.{ b. } }", "x = s[{ [_.a]:{ [_.b._]:0 } }]"],
  ["x = s.{ a.b\n+= 1 }", "x = s[{ [_.a.b\n]: 1 }]"],
  ["{ user. }", "{ user. }"],
])("a draft of `%s`", (source, carried) => {
  expect(syntax.draftCarrier(source).text).toBe(carried);
});

test.each([
  ["const a = c ? a.b : d, e = { [k]: f(a, b.c) };", false],
  ["({ a.b: 1 })", true],
  ["({ a.b })", true],
  ["({ ...s, delete a })", true],
  ['import "a" with type: "json"', true],
  ["a !in b", true],
  ["f(a.{ b })", true],
  ["({ ...s, a += 1 })", true],
  ["if (const a = b) {}", true],
  ["for (a has in b);", true],
  ['export ** from "./A"', true],
])("the quick look at `%s`", (source, expected) => {
  expect([syntax.mayHaveSyntax(source), syntax.mayHaveSyntax(source, parserOptions("ts"))]).toEqual([
    expected,
    expected,
  ]);
});
