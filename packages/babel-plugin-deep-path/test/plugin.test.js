const fs = require("node:fs");
const path = require("node:path");
const { gzipSync } = require("node:zlib");
const { compile, nativeRequire, root, toolchains } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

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

test("plain objects and arrays never reach the path helpers, and other containers do", () => {
  const { code } = compile("module.exports = (s, i) => ({ ...s, a[i].x: 1, a[i].y: 2, delete a[i].z, b: 3 });", {
    filename: "input.cjs",
  });
  const helpers = require("@demerara/helpers/paths");
  const spies = { setPath: jest.fn(helpers.setPath), deletePath: jest.fn(helpers.deletePath) };
  const module = {};
  new Function("module", "require", code)(module, () => ({ ...helpers, ...spies }));
  const calls = () => spies.setPath.mock.calls.length + spies.deletePath.mock.calls.length;

  expect(module.exports({ a: [{ z: 0 }] }, 0)).toEqual({ a: [{ x: 1, y: 2 }], b: 3 });
  expect(module.exports({ a: { k: {} } }, "k")).toEqual({ a: { k: { x: 1, y: 2 } }, b: 3 });
  expect(calls()).toBe(0);
  expect(module.exports({ a: new Map([[0, {}]]) }, 0)).toEqual({ a: new Map([[0, { x: 1, y: 2 }]]), b: 3 });
  expect(calls()).toBe(4);
});

describe.each(MODES)('optimized for "%s"', (optimize) => {
  const options = { optimize };

  test("a literal may have thousands of entries", () => {
    const indexes = Array.from({ length: 2000 }, (_, index) => index);
    const entries = indexes.map((index) => `list[${index}]: ${index}`);
    expect(evaluate(`{ ...{ list: [] }, ${entries} }`, { options }).list).toEqual(indexes);
  });

  test("a path may be longer than what is written in place", () => {
    const steps = Array(100).fill("a").join(".");
    const [first, second] = evaluate(`((s) => [s, { ...s, ${steps}: 2 }])({ ${steps}: 1 })`, { options });
    const leaf = (value) => steps.split(".").reduce((inner, key) => inner[key], value);
    expect([leaf(first), leaf(second)]).toEqual([1, 2]);
  });

  test("the fixtures give the same results when preset-env compiles them to ES5", () => {
    const fixtures = path.join(__dirname, "fixtures");
    // There preset-env gives a generator a name of its own.
    const differ = /function-names/;
    const names = fs
      .readdirSync(fixtures, { recursive: true })
      .filter((name) => /exec\.js$/.test(name) && !differ.test(name));
    const presets = [[nativeRequire.resolve("@babel/preset-env"), { targets: "ie 11" }]];
    const project = createProject({ "preload.cjs": 'globalThis.assert = require("node:assert/strict");' });
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      project.write("exec.cjs", compile(fs.readFileSync(path.join(fixtures, name), "utf8"), { options, presets }).code);
      const { status, stderr } = project.node(["--require", "./preload.cjs", "exec.cjs"]);
      expect({ name, status, stderr }).toEqual({ name, status: 0, stderr: "" });
    }
  });
});
