const { nativeRequire } = require("../support/babel.js");
const { corpusFiles } = require("../support/corpus.js");
const { fixtureSources, readSource } = require("../support/fixture-sources.js");
const { loadTokenizers } = require("./support/colours.js");

const { isPathEntry, nodesOf } = nativeRequire("@demerara/syntax");

let stock, extended;
beforeAll(async () => ({ stock, extended } = await loadTokenizers()), 600_000);

const FILES = ["a.js", "a.jsx", "a.ts", "a.tsx"];
const KEY = "meta.object-literal.key";
const DELETE = "keyword.operator.expression.delete";
const COMPOUND = "keyword.operator.assignment.compound";

/** Each marks a token with `‸`. */
const MARKED = [
  ["a ‸!in b", "keyword.operator.expression.in"],
  ["a ‸!instanceof B", "keyword.operator.expression.instanceof"],
  ["`${`${a ‸!in b}`}`", "keyword.operator.expression.in"],
  ["‸#{ a: 1 }", "storage.modifier.record"],
  ["#{ ‸a: 1 }", KEY],
  ["f(() => #{ a: ‸#[1] })", "storage.modifier.tuple"],
  ["x = { ...s, ‸a.b: 1 }", KEY],
  ["x = { ...s, a.‸b: 1 }", KEY],
  ["x = { ...s, a[‸i].b: 1 }", "variable.other.readwrite"],
  ["x = { ...s, 'a'.‸b: 1, [k].c: 2 }", KEY],
  ["x = { ...s, 0[1].‸b: 1 }", KEY],
  ["x = { ...s, get[k].‸b: 1 }", KEY],
  ["x = { ...s, a.‸delete.as: 1 }", KEY],
  ["x = {\n  ...s,\n  a\n    .‸b\n    .c: 1,\n}", KEY],
  ["x = { ...s, ‸delete x[id] }", DELETE],
  ["x = { ...s, ‸delete [id], b }", DELETE],
  ["x = { m() { return { n: { ...s, ‸delete 'a' } }; } }", DELETE],
  ["x = { ...s, a‸?.b: 1 }", "punctuation.accessor.optional"],
  ["x = { ...s, a!.‸b: 1 }", KEY],
  ["x = { ...s, a.b ‸as old: old + 1 }", "keyword.control.as"],
  ["x = { ...s, a as ‸old: old + 1 }", "variable.other.constant"],
  ["x = { ...s, a as old: ‸f(old) }", "entity.name.function"],
  ["x = { ...s, n ‸+= 1 }", COMPOUND],
  ["x = { ...s, [k] ‸??= 1 }", COMPOUND],
  ["x = { ...s, a.n /= 2, a.m ‸/= 3 }", COMPOUND],
  ["x = { ...s, a.n ||= ‸/}/ }", "punctuation.definition.string.begin"],
  ["x = { ...s, rooms[id].{ ‸topic: 1, ...patch } }", KEY],
  ["x = s.{ ‸a: 1 }", KEY],
  ["x = s?.{ ‸delete a }.b", DELETE],
  ["x = [f().{ a: 1 }, new A()?.{ b }, g()!in h, ‸1]", "constant.numeric.decimal"],
  ["x = s.{ a: 1 }.‸b", "variable.other.property"],
  ["x = todos.{ [(todo) ‸=> todo.id === id].done: true }", "storage.type.function.arrow"],
  ["x = todos.{\n  [(todo) => {\n    return todo.id;\n  }].‸done: true,\n}", KEY],
  ["import a from './a' ‸with <type: 'json'>", "keyword.control.with"],
  ["import a from './a' with <‸type: 'json'>", KEY],
  ["export * as a from './a' with type: 'json',\n  ‸mode: 'x'", KEY],
  ["import './a'\n  with ‸type: 'json'", KEY],
  ["if (‸const a = f()) g(a)", "storage.type"],
  ["if (const ‸a = f()) g(a)", "variable.other.constant"],
  ["while (let [a, b] = f(); a ‸> b) {}", "keyword.operator.relational"],
  ["if (\n  // why\n  ‸const a = f();\n  a\n) {}", "storage.type"],
  ["if (\n  const a = f()\n    .‸g();\n  a\n) {}", "entity.name.function"],
  ["export *‸* from './A.js'", "constant.language.import-export-all"],
  ["for (const key ‸has in o) {}", "keyword.operator.expression.has"],
  ["for (a.b ‸has in o) {}", "keyword.operator.expression.has"],
];

/** The scopes of each character that is not white space, but for those inside `spans`. */
function colours(tokens, spans = []) {
  const isOutside = (offset) => !spans.some(({ start, end }) => start <= offset && offset < end);
  return tokens.flatMap(({ start, text, scopes }) =>
    [...text.matchAll(/\S/g)]
      .filter(({ index }) => isOutside(start + index))
      .map(({ 0: character, index }) => `${start + index} ${character} ${scopes.join(" ")}`),
  );
}

const tokenAt = (tokens, offset) => tokens.find(({ start, end }) => start <= offset && offset < end);

describe.each(FILES)("in %s", (file) => {
  test.each(MARKED)("%j is %s, and the next line is as ever", (marked, scope) => {
    const [source, next] = [marked.replace("‸", ""), "\nconst after = f({ a: 'b' }, /c/);"];
    const tokens = extended(source + next, file);
    expect(tokenAt(tokens, marked.indexOf("‸")).scopes.at(-1)).toBe(
      `${scope}.${file.slice(2).replace("jsx", "js.jsx")}`,
    );
    const line = [{ start: 0, end: source.length }];
    expect(colours(tokens, line)).toEqual(colours(stock(" ".repeat(source.length) + next, file)));
  });

  test.each([
    "'#{ a !in b }'; `#${a} #[b] c.{d}`; /#[a]!in/; // #{ a.b: 1 }",
    "x = { get [a.b]() {}, async [c]() {}, delete() {}, delete: 1, as: 2, 1.5: 3, .5: 4, 'a.b': 5, [a[0]]: 6, ...{ b } }",
    "x = { m() { delete a[b]; a.b += 1;\n c.d = 2; }, f: () => { delete a.b; }, get a() { a.b(); } }",
    "({ a = 1, b: c.d } = e); !inside; !instanceofs; class A { #a; with(b) {} }",
    "for (const has in o) {} for (has in o) {} x = typeof has in o;",
    "if (\n  a && // b\n  c\n) /d/.test(e); while (/* f */ letter) {} if (let in o) {}",
    "import a from './a' with { type: 'json' }; list.with(0, 1);",
  ])("the standard %j keeps its colours", (source) => {
    expect(colours(extended(source, file))).toEqual(colours(stock(source, file)));
  });
});

test.each(["a.jsx", "a.tsx"])("in %s, the text of JSX is text, and its expressions are code", (file) => {
  const text = "x = <p title='#[a]'>Issue #{id} a !in b.{c}</p>;";
  expect(colours(extended(text, file))).toEqual(colours(stock(text, file)));
  const code = "x = <p style={{ ...s, delete a[0] }}>{list.map(() => <b>{#[1]}</b>)}</p>;";
  const tokens = extended(code, file);
  expect(tokenAt(tokens, code.indexOf("delete")).scopes.at(-1)).toMatch(DELETE);
  expect(tokenAt(tokens, code.indexOf("#")).scopes.at(-1)).toMatch("storage.modifier.tuple");
});

test("real standard code keeps every colour", () => {
  const sample = corpusFiles().filter(
    ({ language, source }, index) =>
      !["minified", "flow"].includes(language) && source.length < 20_000 && index % 12 === 0,
  );
  expect(sample.length).toBeGreaterThan(50);
  for (const { name, source } of sample) {
    expect([name, colours(extended(source, name))]).toEqual([name, colours(stock(source, name))]);
  }
});

/** The construct that a node is, as a span and the standard text that can stand there. */
function standIn(node, source) {
  const { type, start, end } = node;
  if (isPathEntry(node)) return { start, end, text: "_:0" };
  if (type === "NegatedInExpression") {
    const mark = source.lastIndexOf(node.operator, node.right.start);
    return { start: mark, end: mark + 1, text: "" };
  }
  if (["RecordExpression", "TupleExpression", "ContainerUpdate"].includes(type)) return { start, end, text: "[]" };
  if (node.declaration && /^(If|While)/.test(type)) {
    const close = source.lastIndexOf(")", (node.consequent ?? node.body).start - 1);
    return { start: node.declaration.start, end: close, text: "0" };
  }
  if (type === "ExportStarStarDeclaration" || ["angle", "bare"].includes(node.extra?.attributeSpelling)) {
    return { start, end, text: ";" };
  }
  if (type === "ForHasInStatement") {
    const mark = source.indexOf("has", node.left.end);
    return { start: mark, end: mark + 3, text: "" };
  }
}

const LITERAL_SCOPES = {
  StringLiteral: "string.quoted",
  NumericLiteral: "constant.numeric",
  RegExpLiteral: "string.regexp",
};

/** The editor's own grammar loses its way in Flow's types, with or without a construct. */
function withoutFlowTypes({ name, source }) {
  const isType = ({ type, exportKind }) => /^Type(Annotation|Alias)$/.test(type) || exportKind === "type";
  const types = source.includes("@flow") ? nodesOf(readSource(source, name).ast).filter(isType) : [];
  return {
    name,
    source: replaced(
      source,
      types.map(({ start, end }) => ({ start, end, text: "" })),
    ),
  };
}

/** Where spans nest, the outermost wins. Every other character keeps its offset. */
function replaced(source, spans) {
  return spans
    .toSorted((a, b) => b.start - a.start || a.end - b.end)
    .reduce((all, { start, end, text }) => all.slice(0, start) + text.padEnd(end - start) + all.slice(end), source);
}

describe.each(fixtureSources().map(withoutFlowTypes))("$name", ({ name, source }) => {
  const nodes = nodesOf(readSource(source, name).ast);

  test("around its constructs has the colours that it would have without them", () => {
    const spans = nodes.flatMap((node) => standIn(node, source) ?? []);
    expect(colours(extended(source, name), spans)).toEqual(colours(stock(replaced(source, spans), name), spans));
  });

  test("has its steps and literals coloured as such", () => {
    const tokens = extended(source, name);
    // After `void`, for one, the editor's own grammar takes braces for a block.
    const isBlock = ({ type, start }) =>
      type === "ObjectExpression" && !tokenAt(tokens, start).scopes.at(-2).startsWith("meta.objectliteral");
    const entries = nodes.flatMap((node) => (isBlock(node) ? [] : (node.properties ?? [])));
    const steps = entries
      .flatMap(({ path = [] }) => path)
      .filter(({ computed, key }) => !computed && key.type === "Identifier");
    const expected = [
      ...steps.map(({ key }) => [key, KEY]),
      ...nodes.filter(({ type }) => type in LITERAL_SCOPES).map((node) => [node, LITERAL_SCOPES[node.type]]),
    ];
    // A name that ends its line may be a shorthand, for all that a grammar can see.
    const isJudged = ({ end }) => !/^\s*?(\n|\/[/*])/.test(source.slice(end));
    const wrong = expected.filter(
      ([node, scope]) => isJudged(node) && !tokenAt(tokens, node.start).scopes.some((one) => one.startsWith(scope)),
    );
    expect(wrong.map(([{ start, end, loc }]) => `${loc.start.line}: ${source.slice(start, end)}`)).toEqual([]);
  });
});
