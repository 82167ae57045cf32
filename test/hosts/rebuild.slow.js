const fs = require("node:fs");
const { babelLoader, resultOf, rollup, webpack, withUnplugin } = require("./support/bundlers.js");
const { moduleProject } = require("./support/fixtures.js");
const { babelConfig, filesIn, until, whileRunning } = require("./support/tools.js");

const dataProject = (files) =>
  moduleProject({
    "src/main.js": `import notes from "./notes.txt" with <type: "text">;
      import("./late.json", { with: { type: "json" } }).then((late) => console.log(JSON.stringify([notes, late.default])));`,
    "src/notes.txt": "first",
    "src/late.json": '"first"',
    ...files,
  });

function isBuilt(project, text) {
  try {
    return Object.values(filesIn(project, "dist")).some((code) => code.includes(text));
  } catch (error) {
    // The first build may not be done, or a later one may be emptying the folder.
    if (error.code === "ENOENT") return false;
    throw error;
  }
}

/** Writes a data file, and waits until the output holds `expected`. */
const edit = (project, name, content, expected = content) =>
  until(
    () => isBuilt(project, expected),
    () => project.write(name, content),
  );

describe("an edit to a data file shows", () => {
  test.each([...withUnplugin, babelLoader])("in the watch mode of $name", async (bundler) => {
    const project = dataProject();
    bundler.configure(project);
    await whileRunning(project, bundler.watch, async () => {
      await edit(project, "src/notes.txt", "first notes");
      await edit(project, "src/notes.txt", "second notes");
      await edit(project, "src/late.json", "{", "invalid-json");
      await edit(project, "src/late.json", '"second late"', "second late");
    });
  });

  // @rollup/plugin-babel does not pass Babel's dependencies on, so it needs the plugin beside it.
  test("in the watch mode of Rollup, with the plugin beside a Babel that has the preset", async () => {
    const project = dataProject({
      ...babelConfig(),
      "rollup.config.js": `import demerara from "@demerara/unplugin/rollup";
        import { babel } from "@rollup/plugin-babel";
        const plugins = [babel({ babelHelpers: "bundled", include: "src/**" }), demerara()];
        export default { input: "src/main.js", output: { dir: "dist" }, plugins };`,
    });
    await whileRunning(project, rollup.watch, async () => {
      await edit(project, "src/notes.txt", "first notes");
      await edit(project, "src/notes.txt", "second notes");
    });
  });

  test("in the watch mode of @babel/cli", async () => {
    const project = dataProject(babelConfig());
    await whileRunning(project, ["babel", "src", "--out-dir", "dist", "--watch"], async () => {
      await edit(project, "src/notes.txt", "first notes");
      await edit(project, "src/notes.txt", "second notes");
    });
  });

  const DISK_CACHE = 'cache: { type: "filesystem", cacheDirectory: process.cwd() + "/.cache" }';
  test.each([
    ["webpack's disk cache", webpack, { webpack: DISK_CACHE }],
    ["webpack's disk cache and babel-loader", babelLoader, { webpack: DISK_CACHE }],
    ["babel-loader's disk cache", babelLoader, { babel: 'cacheDirectory: ".cache"' }],
  ])("with %s", (_, bundler, settings) => {
    const project = dataProject();
    bundler.build(project, settings);
    expect(fs.readdirSync(project.path(".cache"))).not.toEqual([]);
    project.write("src/notes.txt", "second");
    project.write("src/late.json", '"second"');
    bundler.build(project, settings);
    expect(resultOf(project)).toEqual(["second", "second"]);
  });

  test("a change of options shows with webpack's disk cache", () => {
    const project = moduleProject({
      "src/main.js": 'import n from "./n" with <type: "n">; console.log(n);',
      "src/n": "",
    });
    for (const value of [1, 2]) {
      webpack.build(project, { webpack: DISK_CACHE, options: `{ types: { n: () => ${value} } }` });
      expect(resultOf(project)).toBe(value);
    }
  });
});
