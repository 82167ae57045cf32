const path = require("node:path");
const { babel7, nativeRequire, root } = require("../support/babel.js");
const { fixtureSources } = require("../support/fixture-sources.js");
const { environmentOf } = require("../support/programs.js");
const { testPackage } = require("../support/test-package.js");

const { parserOptionsFor, parseText } = nativeRequire("@demerara/transform");
const { createNativeRequire } = globalThis;
const presets = [nativeRequire.resolve("@demerara/babel-preset")];
const alone = { babelrc: false, configFile: false, highlightCode: false, presets };

const NOT_MEANING = /^(start|end|loc|range|extra|errors|\w*[cC]omments)$/;

/** The program that a Babel makes of a fixture, or the code and place of Demerara's error. */
function outcome(babel, { name, source }) {
  const filename = path.join(root, name);
  const { sourceType, plugins } = parserOptionsFor(source, { filename });
  const dialect = plugins.filter((plugin) => /^(jsx|flow|typescript|decorators)\b/.test(plugin));
  const parserOpts = { plugins: dialect, allowReturnOutsideFunction: true };
  try {
    const { code } = babel.transformSync(source, { ...alone, filename, sourceType, parserOpts });
    const { program } = parseText(code, { filename, language: source.includes("@flow") ? "flow" : undefined });
    return JSON.stringify(program, (key, value) => (NOT_MEANING.test(key) ? undefined : value));
  } catch (error) {
    if (!error.demerara) throw error;
    return [error.demerara.code, error.loc.line, error.loc.column];
  }
}

const fixtures = fixtureSources().filter(({ source }) => !/! +in/.test(source));
let outcomesToday;

describe.each([
  ["7.26.0", "."],
  ["8.0.0", "babel8"],
])("Babel at exactly %s", (version, folder) => {
  let load, babel;
  beforeAll(() => {
    const manifest = path.join(testPackage("test/lowest", environmentOf(24)), folder, "package.json");
    load = createNativeRequire(manifest);
    babel = load("@babel/core");
  });

  test("has its parser and generator at that version too", () => {
    const fromCore = createNativeRequire(load.resolve("@babel/core"));
    const versions = ["core", "parser", "generator"].map((name) => fromCore(`@babel/${name}/package.json`).version);
    expect(versions).toEqual([version, version, version]);
  });

  test("compiles every fixture as today's does", () => {
    outcomesToday ??= fixtures.map((fixture) => outcome(babel7.load("@babel/core"), fixture));
    fixtures.forEach((fixture, index) => {
      expect([fixture.name, outcome(babel, fixture)]).toEqual([fixture.name, outcomesToday[index]]);
    });
  });

  test.each(['with { type: "json" }', 'with type: "json"'])("prints `%s` with braces", (attributes) => {
    expect(babel.transformSync(`import a from "https://a.test/a" ${attributes};`, alone).code).toBe(
      'import a from "https://a.test/a" with { type: "json" };',
    );
  });

  test("with startColumn, keeps a tuple's items or is refused by name", () => {
    const compile = () => babel.transformSync("f(#[1, 2, a]);", { ...alone, parserOpts: { startColumn: 5 } }).code;
    if (version === "7.26.0") expect(compile).toThrow(/\[demerara\/faulty-parser\].*7\.26\.0/);
    else expect(compile()).toContain("f(_tuple([1, 2, a]));");
  });

  test("prints a parsed tree as it was written", () => {
    const source = "if (const a = #[b !in c]) f({ ...a, d.e: 1 });";
    expect(load("@babel/generator").default(babel.parseSync(source, alone)).code).toBe(source);
  });
});
