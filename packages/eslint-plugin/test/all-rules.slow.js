const { nativeRequire } = require("../../../test/support/babel.js");
const { fixtureSources, readSource } = require("../../../test/support/fixture-sources.js");
const { createProject } = require("../../../test/support/project.js");
const { applyFix, demerara } = require("./lint.js");

const { Linter } = nativeRequire("eslint");
const { builtinRules } = nativeRequire("eslint/use-at-your-own-risk");
const typescript = nativeRequire("typescript-eslint");

const turnOn = (names) => Object.fromEntries(names.map((name) => [name, "error"]));
// The lines of a standard twin are not as long as those of its fixture.
const CORE = turnOn([...builtinRules.keys()].filter((name) => name !== "max-len"));
const TYPESCRIPT = {
  ...turnOn(Object.keys(typescript.plugin.rules).map((name) => `@typescript-eslint/${name}`)),
  // Its fix breaks standard code too: it makes a block of `void { a: 1, b: 2 };`.
  "@typescript-eslint/no-meaningless-void-operator": "off",
};

/** The other side of rules that can enforce opposite styles. */
const OPPOSITES = {
  "array-bracket-newline": "always",
  "array-bracket-spacing": "always",
  "arrow-body-style": "always",
  "comma-dangle": { arrays: "always", objects: "always" },
  "comma-style": "first",
  "computed-property-spacing": "always",
  "dot-location": "property",
  "key-spacing": { align: "colon" },
  "keyword-spacing": { before: false, after: false },
  "object-curly-newline": "always",
  "object-curly-spacing": "always",
  "object-shorthand": "consistent-as-needed",
  "operator-linebreak": "before",
  "quote-props": "consistent-as-needed",
  quotes: "single",
  semi: "never",
  "space-unary-ops": { words: false, nonwords: true },
};
const OPPOSITE = Object.fromEntries(Object.entries(OPPOSITES).map(([name, option]) => [name, ["error", option]]));

const project = createProject({
  "tsconfig.json": '{ "compilerOptions": { "strict": true, "lib": ["es2022"], "types": [] } }',
});
const linter = new Linter({ cwd: project.dir });

function lintWith(rules, source, name) {
  const extension = /\w+$/.exec(name)[0];
  const file = `${extension}.${extension}`;
  const configs = [{ ...demerara.configs.recommended, rules }];
  if (rules === CORE && /\.[cm]?tsx?$/.test(name)) {
    project.write(file, source);
    // On a CI server typescript-eslint would expect each file once, and this one comes with many texts.
    const parserOptions = {
      project: "tsconfig.json",
      tsconfigRootDir: project.dir,
      disallowAutomaticSingleRunInference: true,
    };
    configs.push(typescript.configs.base, { rules: TYPESCRIPT, languageOptions: { parserOptions } });
  }
  return linter
    .verify(source, configs, { filename: project.path(file), allowInlineConfig: false })
    .filter(({ ruleId, fatal }) => ruleId || fatal);
}

/** The same lines in standard syntax: a path becomes a computed key that reads what its steps read. */
function standardTwin({ ast, carrier: { source, constructs } }) {
  // Here a bare bracket would open a block, or join the line before.
  const bodyStarts = new Set();
  const brackets = [];
  JSON.stringify(ast, (field, node) => {
    if (node?.type === "NegatedInExpression")
      brackets.push({ ...node, end: node.start, text: "!(" }, { ...node, start: node.end, text: ")" });
    if (node?.type === "ExpressionStatement") bodyStarts.add(node.start);
    if (node?.type === "ArrowFunctionExpression" && source.startsWith("#{", node.body.start))
      bodyStarts.add(node.body.start);
    return typeof node === "bigint" ? undefined : node;
  });
  const editsOf = ({ kind, start, edits, steps }) => {
    if (kind === "attributes" || (!steps && bodyStarts.has(start))) return edits;
    if (!steps) return [{ start, end: start + 1, text: "" }];
    const names = steps.filter((step) => source[step.start] !== "[");
    const blanks = names.map((step) => ({ ...step, text: source.slice(step.start, step.end).replace(/[^\n]/g, "") }));
    return [{ ...edits[0], text: "[Symbol.for" }, ...blanks, edits.at(-1)];
  };
  const edits = [...brackets, ...constructs.flatMap(editsOf)].sort(
    (one, other) => one.start - other.start || one.end - other.end,
  );
  return edits.reduceRight((text, edit) => applyFix(text, { range: [edit.start, edit.end], text: edit.text }), source);
}

function constructsOf(source, name) {
  const constructs = readSource(source, name).carrier?.constructs ?? [];
  return constructs.map(({ kind, steps, spelling }) => `${kind} ${steps?.length ?? spelling ?? ""}`).sort();
}

// Neither of ESLint's usual parsers reads Flow.
const fixtures = fixtureSources().filter(({ source }) => !source.includes("@flow"));

const STYLES = [
  ["every rule", CORE],
  ["the opposite styles", OPPOSITE],
];

describe.each(fixtures)("$name", ({ name, source }) => {
  test.each(STYLES)("under %s: no crash, and no fix that damages", (_, rules) => {
    const messages = lintWith(rules, source, name);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);

    const constructs = constructsOf(source, name);
    for (const { ruleId, line, fix } of messages.filter(({ fix }) => fix)) {
      expect([ruleId, line, constructsOf(applyFix(source, fix), name)]).toEqual([ruleId, line, constructs]);
    }
  });
});

// A twin is not exact: its columns and keys differ. So this takes only the fixtures that are written to tempt rules.
describe.each(fixtures.filter(({ name }) => /^packages\/(eslint|prettier)-plugin\/.*\/(bait|constructs)\./.test(name)))(
  "$name",
  ({ name, source }) => {
    test.each(STYLES)("under %s: no report that standard code would not get", (_, rules) => {
      const twin = lintWith(rules, standardTwin(readSource(source, name)), name);
      expect(twin.filter(({ fatal }) => fatal)).toEqual([]);
      const expected = new Set(twin.map(({ ruleId, line }) => `${ruleId} ${line}`));
      const extra = lintWith(rules, source, name).filter(({ ruleId, line }) => !expected.has(`${ruleId} ${line}`));
      expect(extra.map(({ ruleId, line, column, message }) => `${line}:${column} ${ruleId} ${message}`)).toEqual([]);
    });
  },
);
