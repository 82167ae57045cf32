const { gzipSync } = require("node:zlib");
const { compile, nativeRequire, root, toolchains } = require("../../../test/support/babel.js");

const MODES = ["speed", "size"];

function evaluate(source, settings) {
  const { code } = compile(`module.exports = ${source};`, { filename: "input.cjs", ...settings });
  const module = {};
  new Function("module", "require", code)(module, require);
  return module.exports;
}

test.each(toolchains)("works with no other plugin on Babel $version", ({ load }) => {
  const plugins = [nativeRequire.resolve("@demerara/babel-plugin-deep-path")];
  const settings = { filename: "input.cjs", plugins, babelrc: false, configFile: false };
  const { code } = load("@babel/core").transformSync("return { ...state, user.name: 'Ada' };", {
    ...settings,
    parserOpts: { allowReturnOutsideFunction: true },
  });
  expect(new Function("require", "state", code)(require, { user: { id: 1 } })).toEqual({
    user: { id: 1, name: "Ada" },
  });
});

test("paths on objects bundle to at most 2.5 kB of helpers, with no record runtime", () => {
  const { code } = compile("export default (s, i, v) => ({ ...s, todos[i].text: v, delete drafts[i] });");
  const contents = code
    .match(/^import .*/gm)
    .join("")
    .replace(/\bimport\b| as \w+/g, (word) => (word === "import" ? "export" : ""));
  const settings = { stdin: { contents, resolveDir: root }, format: "esm", metafile: true, write: false };
  const { outputFiles, metafile } = nativeRequire("esbuild").buildSync({ ...settings, bundle: true, minify: true });
  expect(Object.keys(metafile.inputs).filter((file) => /records\/(?!kind)/.test(file))).toEqual([]);
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(2500);
});

test.each([
  "({ ...s, a[i].x: 1, a[i].y: 2, delete a[i].z, b: 3 })",
  "({ ...s, a[action.i].x: action.i, a[action.i].y: action.i })",
  "({ ...s, a[i].{ x: action.i, ...action, inner.{ y: action.i }, z += 1 }, fresh.{ i } })",
  "({ ...s, a[i]?.z ||= action.i, a?.[i]?.{ x: 1 }, none?.x: action.i, a[i].none?.x: 1 })",
  "({ ...s, a[i].z as z: z + 1, delete a[i] })",
  "({ ...s, a?.[action.i]?.z: action.i })",
  "s.{ a.{ [action.i].z: action.i } }",
])("in %s, only what is no plain object or array reaches the helpers", (literal) => {
  const { code } = compile(`module.exports = (s, i, action) => ${literal};`, { filename: "input.cjs" });
  const helpers = require("@demerara/helpers/paths");
  const finish = jest.fn(helpers.finish);
  const module = {};
  new Function("module", "require", code)(module, () => ({ ...helpers, finish }));

  const fromArray = module.exports({ a: [{ z: 0 }] }, 0, { i: 0 });
  expect(module.exports({ a: { k: { z: 0 } } }, "k", { i: "k" }).a).not.toEqual({ k: { z: 0 } });
  expect(finish).not.toHaveBeenCalled();
  expect(module.exports({ a: new Map([[0, { z: 0 }]]) }, 0, { i: 0 }).a.get(0)).toEqual(fromArray.a[0]);
  expect(finish).toHaveBeenCalled();
});

test.each([
  [4, 1],
  [9, 3],
  [100, 1],
])("%i sites with one path share %i functions", (sites, functions) => {
  const { code } = compile("use({ ...state, user.name: name });".repeat(sites));
  expect(code.match(/^function _setUserName/gm)).toHaveLength(functions);
});

describe.each(MODES)('optimized for "%s"', (optimize) => {
  const options = { optimize };

  test("`delete` of an index does what `splice` does, with holes and at any distance from the end", () => {
    const without = evaluate("(list, index) => list.{ delete [index] }", { options });
    for (const length of [0, 1, 3, 20]) {
      for (let hole = -1; hole < length; hole++) {
        const list = Array.from({ length }, (_, index) => index);
        delete list[hole];
        for (let index = 0; index <= length + 1; index++) {
          const expected = list.slice();
          expected.splice(index, 1);
          expect(without(list, index)).toStrictEqual(expected);
        }
      }
    }
  });

  test("a literal may have thousands of entries", () => {
    const indexes = Array.from({ length: 2000 }, (_, index) => index);
    const entries = indexes.map((index) => `list[${index}]: ${index}`);
    expect(evaluate(`{ ...{ list: [] }, ${entries} }`, { options }).list).toEqual(indexes);
  });

  test("a path may be longer than a fast function takes", () => {
    const steps = Array(100).fill("a").join(".");
    const [first, second] = evaluate(`((s) => [s, { ...s, ${steps}: 2 }])({ ${steps}: 1 })`, { options });
    const leaf = (value) => steps.split(".").reduce((inner, key) => inner[key], value);
    expect([leaf(first), leaf(second)]).toEqual([1, 2]);
  });
});
