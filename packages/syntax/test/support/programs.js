// Generates programs in pairs: one with Demerara's syntax, and a standard twin of the same shape. The stock parser's
// tree of the twin says what the reader's tree of the program must be.
//
// In a template, E is an expression, S a statement, P an entry of a literal, and ~ any white space or comment.
// «new|standard» gives each side its own text.
const fc = require("fast-check");

const CONSTRUCTS = [
  "«#[| TUPLE([»~E~,~...E~«]|])»",
  "«#[]| TUPLE([])»",
  "«#[| TUPLE([»E«]|])»[0].length",
  "«#{| RECORD({»~a:~E, b, [E]: E«}|})»",
  "«#{| RECORD({»...E,~P,~P~«}|})»",
  "«#{}| RECORD({})»",
  "({~...E, P, get x() { S }, P,~})",
  "[{~«a~.~b|[PATH('a','b')]»~:~E }]",
  "f((E)~«.~{|[UPDATE({»~P,~...E, P~«}|})]»)",
  "a.b«?.{|?.[UPDATE({»P«}|})]»~.c",
  "f(E)«.{}|[UPDATE({})]»«.{|[UPDATE({» a, b: E «}|})]»()",
  "({~«a.b~.{|[MERGE('a','b')]: {»~P~}~})",
  "a ~«!in|<=» E",
  "(E) «!instanceof|>=» B",
  "a + b\n«!in|<=» c",
];

const ENTRIES = [
  "«a.b.c|[PATH('a','b','c')]»:~E",
  "«a~[|[PATH('a',»E«].default|,'default')]»:~E",
  "«[|[PATH(»E«]~[|,»E«]|)]»:~E",
  "«'x-y'.if|[PATH('x-y','if')]»: E",
  "«3[0]|[PATH(3,0)]»: E",
  ..."readonly static const let case get async delete class function if of yield"
    .split(" ")
    .map((word) => `«${word}[k]|[PATH('${word}',k)]»: E`),
  "«readonly[k in o]|[PATH('readonly',k in o)]»: 1",
  "«return.in|[PATH('return','in')]»: E",
  "«é.𠮷|[PATH('é','𠮷')]»: E",
  "«delete ~a|[DELETE('a')]:0»",
  "«delete a.b[|[DELETE('a','b',»E«]|)]:0»",
  "«delete~[|[DELETE(»E«]|)]:0»",
  "«a?.b~?.[|[PATH('a','?','b','?',»E«]|)]»: E",
  "«a~.~{|[MERGE('a')]: {»~P, P~}",
  "«[|[MERGE(»E«]?.{|,'?')]: {» ...E }",
  "«a.b ~as ~old|[OLD(old,'a','b')]»~:~E",
  "«as as as|[OLD(as,'as')]»: E",
  "«delete as x|[OLD(x,'delete')]»: E",
  "«delete as|[DELETE('as')]:0»",
  "«[|[OLD(x,»E«]as x|)]»: E",
  ..."+ - * / % ** << >> >>> & ^ && ??".split(" ").map((sign) => `«a.b~${sign}=|[COMPOUND('${sign}=','a','b')]:»~E`),
  ..."n 0 'k' new in"
    .split(" ")
    .map((key) => `«${key} /=|[COMPOUND('/=',${/^\w\w|^n/.test(key) ? `'${key}'` : key})]:» E`),
  "delete: E",
  "k: c ? a.b : d",
];

const EXPRESSIONS = {
  all: [
    "a",
    "1.5",
    "of / 2",
    "o.of / n",
    "o.return / 2 / 3",
    "i++ / 2",
    "a?.5:1",
    "a?.[E]",
    "a ?? (E)",
    "a << b",
    "a < b",
    "'#[1] \\' {a.b: 1}'",
    '"a !in b"',
    "/['#{]/",
    "/a]#[b]/",
    "/[/]\\/`/g",
    "/=/.test(E)",
    "typeof /'/",
    "`#{ ${E} {a.b: 1} \\${ \\``",
    "tag`${`${E}`}#[`",
    "(E) / (E)",
    "[E] / 2",
    "({}) / 2",
    "c ? E : E",
    "c ? a.b : d",
    "(c ? {} / 2 : {} / 3)",
    "f(E, a.b, a[0])",
    "(() => E)",
    "((x = E, { y = E }) => { S })",
    "(async x => await (E))",
    "(function () { S } / 2)",
    "(async function* () { yield /'/; yield E } / 2)",
    "(class { x = E; static [E] = E } / 2)",
    "(class { #x; m() { return #x in o && a «!in|<=» this.#x } })",
    "new F(E)",
    "import(E)",
    "-(E)",
    "(E, E)",
    "(x = E)",
    "!inside",
    "a != b",
  ],
  jsx: [
    "<p>it's #[1] a !in b {E} \" `</p>",
    '<a.b c="#{\'\\" d={E} {...E} />',
    "<>{/* #[ */}{E}<b x=<i>'</i> /></>",
    "<T>(it's) {E}</T>",
    "<a:b // '\n c='>' />",
    "<p>http://x {E} /* </p>",
    "<p extends>'</p>",
    "(<br /> / 2)",
  ],
  typescript: [
    "x! / 2",
    "(x! in o)",
    "x!«.{|[UPDATE({» «a!.b! +=|[COMPOUND('+=','a','!','b','!')]:» E «}|})]»!.y",
    "(x! «!in|<=» o)",
    "(E as T[] / 2)",
    "(x as Set<T> / 2)",
    "(E as const)",
    "f<A, B.C>(E)",
    "(<T,>(x: T): T => E)",
    "(<T extends { readonly [k]: 1 }>(x?: T) => E)",
    "(<const T,>(x) => E)",
    "(c ? (x): T => y : E)",
  ],
  ts: ["(<T>(E))", "(<T>(x) => E)"],
  tsx: ["<Box<{ a: A<B> }, () => C> d='\"'>'{E}</Box>"],
  flow: ["(E: T)", "(<T>(x: T) => E)", "(<U: { a: 1 }>(x: ?U) => E)"],
};

const STATEMENTS = {
  all: [
    "x = E;",
    "x = E\n",
    "(E);",
    "«#{| RECORD({»a«}|})».a;",
    "x = 1\n«#[| TUPLE([»E«]|])».length\n",
    "{ S~S }",
    "// #[ ' `\n",
    "if (E) /'/.test(y);",
    "if (x) { S } else /`/.test(y);",
    "while (x) /#[a]/.test(y);",
    "{ S } /'/.test(y);",
    "do ; while (x) /'/.test(y);",
    "for (const of of /'/.exec(E)) S",
    "for await (x of E) /'/.test(x);",
    "for (;E;) { S }",
    "switch (E) { case x, a.b: { S } /'/; case [1]: default: S }",
    "{ f(), delete a.b }",
    "{ delete a.b, delete a[0] }",
    "{ label: { S } /'/.test(y) }",
    "{ function g() { return~E } /'/.test(y) }",
    "{ class C { static { S } } /'/.test(y) }",
    "try { S } catch { S } finally { S } /'/;",
    "{ @mark(E) class C { @mark(E) m(a = E) {} } }",
    "x = () => { S }\n/'/.test(y);",
    "{ let x\n/'/.test(y) }",
    "{ const { a, b: [c = E] } = E; }",
    "b = 5\n!inside;",
    "«if~(~|IF: {»const v = E«~)|; if (0)» { S }«| }»",
    "«if (|IF: {»let [v] = E, w = a in b~;«| if (»~E) /'/.test(v); else { S }«| }»",
    "«while (|WHILE: {»const v = E«)|; while (0)» { S }«| }»",
    "«while (|WHILE: {»let v;«| while (» E) /'/.test(v);«| }»",
    "«for (const k ~has ~in|for await (const k of» (E)) { S }",
    "«for (has has in|for await (has of» has) /'/;",
    "for (const has in E) for (a.has in has) for (x of has in o);",
    "x = m.export ** from;",
  ],
  typescript: [
    "{ interface I { readonly [k]: T, readonly [key: string]: T; <T>(x: T): T } }",
    "{ const [a, b]: T = E; }",
    "{ type M<T> = { readonly [P in keyof T]: T[P] extends A.B ? C.D : never }; }",
    "{ let [a]: T = E; }",
    "{ class C { static [k]: T = E; private [a.b]: T; x!: T } }",
    "{ abstract class C { abstract [k]: T } }",
    "{ class C { a\n[k]: T } }",
    "{ function g(): Set<T> { let [a]: T = E } /'/; }",
    "{ function g(): void { delete a.b } }",
    "{ let f: <T>(x: T) => T = E; }",
    "«if (|IF: {»const v: { a: T; b: T } = f<A, B>(E)«)|; if (0)» { S }«| }»",
    "{ enum N { A = E, B } }",
    "{ type A = B\n/'/.test(y) }",
    "{ type L = `${A}'`; }",
  ],
  flow: [
    "{ type O = {| +[k]: T, ...A, [[call]]: T |}; }",
    "{ declare class D { static [string]: T } }",
    "{ const [a]: T = E; }",
    "{ class C<+T> { static +x: ?T = E } }",
    "{ type F = <T>(T) => T; }",
  ],
};

const DECLARATIONS = [
  "",
  "#!/usr/bin/env node '\n",
  'import d from "./d" «with~<~type~:~"json"~>|with { type: "json" }»\n',
  'import "./d" «with type: "json", "k": "v"|with { type: "json", "k": "v" }»;',
  'export * as n from "./d" «assert|with» { type: "json" }\n',
  'export { default } from "./d" «with <type: "css",>|with { type: "css" }»;',
  'import "./d"\nassert(E);',
  'export ~«**|* as Name» ~from "./Name.js" «with type: "json"|with { type: "json" }»;',
  "export default /['#{]/;",
  "export default function () { S } /'/;",
  "export default «{ a.b|{ [PATH('a','b')]»: E };",
];

const TRIVIA = ["", "", " ", "\t", "\n", "\r\n", " /* #[ ' */ ", " // a !in b `\n"];
const FAMILIES = {
  js: ["all"],
  jsx: ["all", "jsx"],
  ts: ["all", "typescript", "ts"],
  tsx: ["all", "jsx", "typescript", "tsx"],
  flow: ["all", "jsx", "flow"],
};

/** An arbitrary `{ source, twin }` in one dialect. */
function programs(dialect) {
  const pick = (table) => FAMILIES[dialect].flatMap((family) => table[family] ?? []);
  const expressions = pick(EXPRESSIONS);
  const statements = pick(STATEMENTS);

  // A program is spelled out by a list of choices, so that fast-check can shrink it.
  return fc.array(fc.nat(9999), { minLength: 8, maxLength: 90, size: "max" }).map((choices) => {
    let used = 0;
    const choose = (options, fallback) =>
      used < choices.length ? options[choices[used++] % options.length] : fallback;
    const holes = {
      E: () => expand(choose(choose([CONSTRUCTS, expressions], []), "a")),
      S: () => expand(choose(statements, ";")),
      P: () => expand(choose(ENTRIES, "k")),
      "~": () => choose(TRIVIA, " "),
    };
    const expand = (template) => template.replace(/\b[ES]\b|(?<![[\w])P(?![\w\]])|~/g, (hole) => holes[hole]());
    let text = expand(choose(DECLARATIONS));
    while (used < choices.length) text += expand("S~");
    const side = (which) => text.replace(/«([^|]*)\|([^»]*)»/g, (...sides) => sides[which]);
    return { source: side(1), twin: side(2) };
  });
}

const call = (name, ...values) => ({ type: "CallExpression", callee: { type: "Identifier", name }, arguments: values });
const text = (value) => ({ type: "StringLiteral", value });
const mark = (isThere, value) => (isThere ? [text(value)] : []);
const keysOf = ({ path }) =>
  path.flatMap(({ key, computed, optional, nonNull }) => [
    ...mark(optional, "?"),
    !computed && key.name ? text(key.name) : key,
    ...mark(nonNull, "!"),
  ]);
const ZERO = { type: "NumericLiteral", value: 0 };
const withDeclaration = (name, type) => (node) => {
  const { declaration, test, ...rest } = node;
  const body = [declaration, { ...rest, type, test: test ?? ZERO }];
  return {
    type: "LabeledStatement",
    label: { type: "Identifier", name },
    body: { type: "BlockStatement", body, directives: [] },
  };
};
const entry = (key, value) => ({ type: "ObjectProperty", method: false, computed: true, shorthand: false, key, value });

const AS_TWIN = {
  TupleExpression: ({ elements }) => call("TUPLE", { type: "ArrayExpression", elements }),
  RecordExpression: ({ properties }) => call("RECORD", { type: "ObjectExpression", properties }),
  NegatedInExpression: (node) => ({
    ...node,
    type: "BinaryExpression",
    operator: node.operator === "!in" ? "<=" : ">=",
  }),
  PathProperty: (node) => entry(call("PATH", ...keysOf(node)), node.value),
  DeleteProperty: (node) => entry(call("DELETE", ...keysOf(node)), ZERO),
  MergeProperty: (node) =>
    entry(call("MERGE", ...keysOf(node), ...mark(node.optional, "?")), {
      type: "ObjectExpression",
      properties: node.properties,
    }),
  OldValueProperty: (node) => entry(call("OLD", node.name, ...keysOf(node)), node.value),
  CompoundProperty: (node) => entry(call("COMPOUND", text(node.operator), ...keysOf(node)), node.value),
  ContainerUpdate: ({ object, properties, optional, inChain }) => ({
    ...(inChain ? { type: "OptionalMemberExpression", optional } : { type: "MemberExpression" }),
    object,
    computed: true,
    property: call("UPDATE", { type: "ObjectExpression", properties }),
  }),
  IfDeclarationStatement: withDeclaration("IF", "IfStatement"),
  WhileDeclarationStatement: withDeclaration("WHILE", "WhileStatement"),
  ForHasInStatement: (node) => ({ ...node, type: "ForOfStatement", await: true }),
  ExportStarStarDeclaration: ({ defaultName, ...rest }) => ({
    ...rest,
    type: "ExportNamedDeclaration",
    specifiers: [{ type: "ExportNamespaceSpecifier", exported: { type: "Identifier", name: defaultName } }],
  }),
};

/** A tree without positions and comments, and with each of Demerara's nodes as its twin. */
function shapeOf({ program }) {
  const text = JSON.stringify(program, (field, value) =>
    /^(start|end|loc|extra|\w+Comments)$/.test(field) ? undefined : (AS_TWIN[value?.type]?.(value) ?? value),
  );
  return JSON.parse(text);
}

module.exports = { programs, shapeOf };
