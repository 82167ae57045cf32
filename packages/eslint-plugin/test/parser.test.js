const { nativeRequire } = require("../../../test/support/babel.js");
const { corpusFiles } = require("../../../test/support/corpus.js");
const { fixtureSources } = require("../../../test/support/fixture-sources.js");
const { createProject } = require("../../../test/support/project.js");
const { demerara, lint, linter } = require("./lint.js");

const typescript = nativeRequire("typescript-eslint");
const { recommended } = nativeRequire("@eslint/js").configs;

function sourceCodeOf(source, name) {
  expect(lint(source, {}, name).filter(({ fatal }) => fatal)).toEqual([]);
  return linter.getSourceCode();
}

const fixtures = fixtureSources().filter(({ source }) => !source.includes("@flow"));

test.each(fixtures)("tokens and nodes have their places in $name", ({ name, source }) => {
  const code = sourceCodeOf(source, name);
  const misplaced = [];
  const checkLoc = ({ type, range, loc }) => {
    const [start, end] = [loc.start, loc.end].map((position) => code.getIndexFromLoc(position));
    if (start !== range[0] || end !== range[1]) misplaced.push(`${type} at ${range}`);
  };

  let covered = 0;
  for (const token of code.tokensAndComments) {
    const skipsText = token.range[0] < covered || source.slice(covered, token.range[0]).trim() !== "";
    const isVerbatim = /^(Punctuator|Keyword)$/.test(token.type);
    if (skipsText || (isVerbatim && token.value !== code.getText(token)))
      misplaced.push(`${token.value} at ${token.range}`);
    checkLoc(token);
    covered = token.range[1];
  }
  expect(source.slice(covered).trim()).toBe("");

  for (const { target: node, phase } of code.traverse()) {
    if (phase !== 1 || !node.type || /^(Program|JSXEmptyExpression)$/.test(node.type)) continue;
    const edges = [code.getFirstToken(node)?.range[0], code.getLastToken(node)?.range[1]];
    if (String(edges) !== String(node.range)) misplaced.push(`${node.type} at ${node.range}`);
    checkLoc(node);
  }
  expect(misplaced).toEqual([]);
});

test.each([
  ["input.js", "x = #[];\ny = #[#{}, , 1];", "[demerara/tuple-hole]", 2, 12],
  ["input.ts", "\nkey!in table;", "[demerara/ambiguous-negation]", 2, 4],
  ["input.js", "x = #[#{}] +;", "Unexpected token", 1, 13],
  ["input.js", "\nlet a = #[#{}]; let a;", "already been declared", 2, 21],
  ["input.ts", "x;\ny = #[#{}]; class A { abstract b() {} }", "bstract", 2, 31],
])("%s: %j fails at its place in the source", (name, source, words, line, column) => {
  expect(lint(source, {}, name)).toMatchObject([
    { fatal: true, line, column, message: expect.stringContaining(words) },
  ]);
});

test("reads CommonJS, with its top-level return", () => {
  expect(lint("if (a !in b) return;\nmodule.exports = #[];", "no-undef", "input.cjs")).toMatchObject([
    { column: 5 },
    { column: 11 },
  ]);
});

test("hands the carrier to the parser in `parserOptions.parser`", () => {
  const config = { languageOptions: { parserOptions: { parser: typescript.parser } }, rules: { "no-undef": "error" } };
  const messages = linter.verify("// @flow\nlet a: number = #[b];", [demerara.configs.recommended, config]);
  expect(messages).toMatchObject([{ ruleId: "no-undef", line: 2, column: 19 }]);
});

test("an ES module can import its parts by name", () => {
  const source = `import plugin, { configs, meta, parser, rules } from "@demerara/eslint-plugin";
    console.log(configs.recommended.plugins.demerara === plugin, meta.name, parser === plugin.parser, rules === plugin.rules);`;
  const { stdout } = createProject({ "main.mjs": source }).node(["main.mjs"], { env: { FORCE_COLOR: "0" } });
  expect(stdout).toBe("true @demerara/eslint-plugin true true\n");
});

test("the parser works without the config", () => {
  const config = { languageOptions: { parser: demerara.parser }, rules: { "no-undef": "error" } };
  expect(linter.verify("#[b];", config)).toMatchObject([{ ruleId: "no-undef", column: 3 }]);
});

test("a rule that declares the language js/js runs", () => {
  const rule = {
    meta: { languages: ["js/js"] },
    create: (context) => ({ TupleExpression: (node) => context.report({ node, message: "!" }) }),
  };
  const config = { plugins: { own: { rules: { rule } } }, rules: { "own/rule": "error" } };
  expect(linter.verify("x = #[];", [demerara.configs.recommended, config])).toMatchObject([
    { column: 5, endColumn: 8 },
  ]);
});

describe.each(["input.js", "input.ts"])("beside typescript-eslint, in %s", (name) => {
  const theirs = [...typescript.configs.strict, ...typescript.configs.stylistic];
  test.each([
    ["before it", [demerara.configs.recommended, ...theirs]],
    ["after it", [...theirs, demerara.configs.recommended]],
  ])("%s", (_, configs) => {
    const messages = linter.verify("const i = 0, step = 1;\nexport default #{ a[i].step: 2 };", configs, name);
    expect(messages).toMatchObject([{ ruleId: "@typescript-eslint/no-unused-vars", line: 1, column: 14 }]);
  });
});

describe("standard code", () => {
  const isLintable = ({ language }) => language !== "flow" && language !== "minified";
  const isSampled = ({ source }, index) => process.env.DEMERARA_LONG || (index % 20 === 0 && source.length < 30_000);
  const files = [...corpusFiles().filter(isLintable).filter(isSampled), { name: "broken.js", source: "// #{\nx = (;" }];

  test.each(files)("$name gets the stock reports, with and without new syntax", ({ name, source }) => {
    const rules = {
      ...recommended.rules,
      "no-extra-parens": "error",
      "id-length": "error",
      "space-infix-ops": "error",
    };
    const shared = {
      files: ["**/*.*"],
      rules,
      languageOptions: { globals: demerara.configs.recommended.languageOptions.globals },
    };
    const stock = (text) =>
      linter.verify(text, /\.tsx?$/.test(name) ? [typescript.configs.base, shared] : [shared], name);
    const ours = (text) => linter.verify(text, [demerara.configs.recommended, shared], name);
    expect(ours(source)).toEqual(stock(source));

    // A construct at the top sends the file through the carrier, and moves all that follows.
    const places = (messages) =>
      messages.map(({ ruleId, line, column, endColumn, fix }) => [ruleId, line, column, endColumn, fix]);
    expect(places(ours(`void #[];\n${source}`))).toEqual(places(stock(`void  [];\n${source}`)));
  });
});
