// What a tool gets that calls Babel's `parseSync` with the project's config, and knows nothing of Demerara.
const { nativeRequire, toolchains } = require("../../../test/support/babel.js");
const { fixtureSources, readSource } = require("../../../test/support/fixture-sources.js");

const { parserOptionsFor } = nativeRequire("@demerara/transform");
const preset = nativeRequire.resolve("@demerara/babel-preset");

const NOT_MEANING = /^(start|end|loc|range|extra|errors|\w*[cC]omments)$/;
const meaningOf = (source, name) =>
  JSON.stringify(readSource(source, name).ast.program, (key, value) => (NOT_MEANING.test(key) ? undefined : value));

describe.each(toolchains)("Babel $version", ({ version, load }) => {
  const babel = load("@babel/core");
  const generate = babel.generate ?? load("@babel/generator").default;
  const settings = { babelrc: false, configFile: false, presets: [preset] };
  const parse = (source, more) => babel.parseSync(source, { ...settings, ...more });
  const print = (ast, options) => generate(ast, options).code;
  const compile = (ast) => babel.transformFromAstSync(ast, undefined, settings).code;

  test.each([
    "f({ ...s, a.b[c]: 2, delete d });",
    "(a !in b) + 1;",
    "(a || b) !instanceof c;",
    "#{ x: #[1, ...y] }.x;",
    "x = () => ({ ...s, a?.b.{ c: 1 }, n += 1, d as old: old });",
    "a?.b.{ [0]: 1 }.c;",
    "if (const x = f(); x > 1) g(x); else h();",
    "while (let x = f()) g(x);",
    "for (const k has in o) g(k);",
    'export ** from "./A.js";',
  ])("prints `%s` as it was written", (source) => {
    expect(print(parse(source))).toBe(source);
  });

  test("prints every fixture with its meaning and its comments", () => {
    for (const { name, source } of fixtureSources().filter(({ source }) => !/! +in/.test(source))) {
      const { sourceType, plugins } = parserOptionsFor(source, { filename: name });
      const dialect = plugins.filter((plugin) => /^(jsx|flow|typescript|decorators)\b/.test(plugin));
      const ast = parse(source, { sourceType, parserOpts: { plugins: dialect, allowReturnOutsideFunction: true } });
      const printed = print(ast, { retainLines: true, ...(version === 7 && { importAttributesKeyword: "with" }) });
      expect([name, meaningOf(printed, name)]).toEqual([name, meaningOf(source, name)]);
      expect([name, readSource(printed, name).ast.comments.length]).toEqual([name, ast.comments.length]);
    }
  });

  test("a traversal finds the calls in constructs", () => {
    const ast = parse("if (const a = t(1)) ({ ...s, b[t(2)].{ c: #[t(3)] } }); for (k has in t(4)) t(5) !in o;");
    const found = [];
    babel.traverse(ast, { CallExpression: ({ node }) => void found.push(node.arguments[0].value) });
    expect(found).toEqual([1, 2, 3, 4, 5]);
  });

  test("a codemod's changes are printed and compiled, and a rename leaves a path's names alone", () => {
    const ast = parse("const a = 1; x = { ...s, a.a[a]: #[7] };");
    babel.traverse(ast, {
      Program: ({ scope }) => scope.rename("a", "b"),
      NumericLiteral: (path) => void (path.node.value === 7 && path.replaceWith(babel.types.identifier("seven"))),
    });
    const changed = "const b = 1;\nx = { ...s, a.a[b]: #[seven] };";
    expect(print(ast)).toBe(changed);
    expect(compile(ast)).toBe(babel.transformSync(changed, settings).code);
  });

  test.each([
    ["JSON", (ast) => JSON.parse(JSON.stringify(ast))],
    ["cloneNode", (ast) => babel.types.cloneNode(ast)],
  ])("a copy by %s compiles, and leaves the tree whole", (_, copy) => {
    const source = "x = { ...s, a.b: #[k !in o] };";
    const ast = parse(source);
    const own = babel.transformFromAstSync(copy(ast), source, { ...settings, cloneInputAst: false }).code;
    expect([own, print(ast)]).toEqual([babel.transformSync(source, settings).code, source]);
  });

  test("a JSX transform without Demerara fails on a construct", () => {
    const presets = [load.resolve("@babel/preset-react")];
    expect(() => babel.transformFromAstSync(parse("x = #[1];"), "", { ...settings, presets })).toThrow(
      "ExportDefaultSpecifier",
    );
  });
});
