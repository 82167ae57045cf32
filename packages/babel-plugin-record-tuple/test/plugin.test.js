const assert = require("node:assert/strict");
const fs = require("node:fs");
const path = require("node:path");
const { babel7, nativeRequire, toolchains } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const PLUGIN = nativeRequire.resolve("@demerara/babel-plugin-record-tuple");
const { Record, Tuple } = nativeRequire("@demerara/helpers/records");

/** Runs CommonJS code, and gives what it exports. */
function run(code) {
  const module = { exports: {} };
  new Function("module", "exports", "require", "assert", code)(module, module.exports, nativeRequire, assert);
  return module.exports;
}

describe.each(toolchains)("on Babel $version", ({ compile, load }) => {
  const alone = (source, settings) =>
    load("@babel/core").transformSync(source, { plugins: [PLUGIN], babelrc: false, configFile: false, ...settings });

  test("the plugin works alone", () => {
    expect(run(alone("module.exports = #{ at: Tuple(#[1]) };").code)).toBe(Record({ at: Tuple(Tuple(1)) }));
  });

  test.each([
    ["`with`", "with (shapes) Record({});"],
    ["a function in a block", "{ function Tuple() {} } Tuple(1);"],
    ["an update", "Tuple++; Tuple(1);"],
    ["a loop's target", "for (Tuple of kinds) Tuple(1);"],
    ["`delete`", "Tuple(1); delete Tuple;"],
  ])("in a script, a name is left alone because of %s", (_, source) => {
    expect(alone(source, { sourceType: "script" }).code).toBe(
      alone(source, { sourceType: "script", plugins: [] }).code,
    );
  });

  test("both tags of a JSX element follow the name", () => {
    const { code } = alone("export default <Tuple.Item>a</Tuple.Item>;", { parserOpts: { plugins: ["jsx"] } });
    expect(code).toContain("<_Tuple.Item>a</_Tuple.Item>");
  });

  test.each(["values", "positions"])("the %s fixture runs when it is compiled to ES5", (name) => {
    const source = fs.readFileSync(path.join(__dirname, "fixtures/run", name, "exec.js"), "utf8");
    const env = [load.resolve("@babel/preset-env"), { targets: "ie 11", modules: "commonjs" }];
    const { code } = compile(source, { presets: [env] });
    expect(code).not.toContain("??=");
    run(code);
  });

  test.each(["speed", "size"])("optimized for %s, an error in a literal points at the literal", (optimize) => {
    const source = "const owner = {};\nmodule.exports = #[1,\n    #{ id: 1, owner }];";
    const { code } = compile(source, { filename: "main.cjs", options: { optimize }, sourceMaps: "inline" });
    const { stderr } = createProject({ "main.cjs": code }).node(["--enable-source-maps", "main.cjs"]);
    expect(stderr).toMatch(/key "owner" is an object[^]*main\.cjs:3:5\b/);
  });
});

test.each([
  ["speed", 2],
  ["size", 6],
])("optimized for %s, three calls build %i constants", (optimize, expected) => {
  const { code } = babel7.compile("exports.steps = () => #[#[1], 2];", { options: { optimize } });
  const tuple = jest.fn((items) => items);
  const exported = {};
  new Function("exports", "require", code)(exported, () => ({ tuple }));
  expect(tuple).not.toHaveBeenCalled();
  for (let call = 0; call < 3; call++) exported.steps();
  expect(tuple).toHaveBeenCalledTimes(expected);
});

test("the parser plugin of Babel 7 may stay on", () => {
  const { code } = babel7.compile("module.exports = #{ at: #[1] };", { parserOpts: { plugins: ["recordAndTuple"] } });
  expect(run(code)).toBe(Record({ at: Tuple(1) }));
});

test("in Jest, literals and free names work in a hoisted mock, and add no branch to the coverage", () => {
  const project = createProject({
    "package.json": JSON.stringify({ babel: { presets: ["@demerara/babel-preset"] }, jest: {} }),
    "grid.js": "export const origin = null;",
    "steps.js": "export const steps = () => #[#[0, 1]];",
    "grid.test.js": `
      import { origin, cell, far } from "./grid.js";
      import { steps } from "./steps.js";
      jest.mock("./grid.js", () => ({ origin: #[0, 0], cell: (x) => Record({ x }), far: mockFar() }));
      function mockFar() { return #[9, Tuple(9)]; }
      test("mock", () => expect(#[origin, cell(1), far, steps()]).toBe(#[#[0, 0], #{ x: 1 }, #[9, #[9]], #[#[0, 1]]]));`,
  });
  const flags = ["-i", "--no-cache", "--coverage", "--coverageReporters=json-summary"];
  const { status, stderr } = project.node([nativeRequire.resolve("jest/bin/jest"), ...flags]);
  expect({ status, stderr }).toMatchObject({ status: 0, stderr: expect.stringContaining("1 passed") });
  const { branches, functions } = JSON.parse(project.read("coverage/coverage-summary.json"))[project.path("steps.js")];
  expect([branches.total, functions.covered]).toEqual([0, 1]);
});
