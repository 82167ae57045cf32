const { babel7, nativeRequire } = require("../support/babel.js");
const { corpusFiles } = require("../support/corpus.js");

const babel = babel7.load("@babel/core");
const { parse } = babel7.load("@babel/parser");
const { read } = nativeRequire("@demerara/syntax");
const preset = nativeRequire.resolve("@demerara/babel-preset");

const NEW_SYNTAX =
  'import $$data from "./d.json" with <type: "json">; import { Tuple as $$Tuple } from "js:record-tuple"; ' +
  'if (const $$all = #{ ...$$data, a.b[0]: #["k" !in $$data], delete c }) for (const k has in $$all.{ n += 1 });';

const files = corpusFiles();
const languages = [...new Set(files.map(({ language }) => language))];

/** A tree as text, with positions as they would be without `before` ahead of it. */
function fingerprint(nodes, before = "") {
  const lines = before.split("\n").length - 1;
  return JSON.stringify(nodes, (key, value) => {
    // Comments are compared as a list: the added line is a new neighbour for them to attach to.
    if (key.endsWith("Comments")) return undefined;
    if (typeof value !== "number") return value;
    if (["start", "end", "index", "parenStart", "trailingComma"].includes(key)) return value - before.length;
    return key === "line" ? value - lines : value;
  });
}

test("the corpus has at least 1,000 files, in five languages", () => {
  expect(files.length).toBeGreaterThanOrEqual(1000);
  expect(languages).toHaveLength(5);
});

describe.each(languages)("%s", (language) => {
  const failing = (isRight) =>
    files.filter((one) => one.language === language && !isRight(one)).map(({ name }) => name);

  test("compiles with the preset to what it gives without", () => {
    const isSame = ({ file, source, parserPlugins }) => {
      const settings = { filename: file, babelrc: false, configFile: false, inputSourceMap: false };
      const options = { ...settings, compact: false, parserOpts: { plugins: parserPlugins } };
      return (
        babel.transformSync(source, { ...options, presets: [preset] }).code ===
        babel.transformSync(source, options).code
      );
    };
    expect(failing(isSame)).toEqual([]);
  });

  test("keeps its tree and positions beside a line of new syntax", () => {
    const keepsTree = ({ source, parserPlugins }) => {
      // Babel heeds `@flow` only before the first token, so a line above it would change the language.
      const plugins = parserPlugins.map((plugin) => (plugin === "flow" ? ["flow", { all: true }] : plugin));
      const parserOptions = { sourceType: "module", plugins };
      const stock = parse(source, parserOptions);
      const { directives, body } = stock.program;

      const last = read(`${source}\n${NEW_SYNTAX}`, { parserOptions }).ast;
      const lastIsSame =
        fingerprint([last.program.directives, last.program.body.slice(0, -3), last.comments]) ===
        fingerprint([directives, body, stock.comments]);

      // Behind the new line, a directive is an ordinary statement.
      const before = `${NEW_SYNTAX}\n`;
      const first = read(before + source, { parserOptions }).ast;
      const rest = first.program.body.slice(3 + directives.length);
      return lastIsSame && fingerprint([rest, first.comments], before) === fingerprint([body, stock.comments]);
    };
    expect(failing(keepsTree)).toEqual([]);
  });
});
