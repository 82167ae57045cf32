const fs = require("node:fs");
const { babelLoader, resultOf, webpack, withUnplugin } = require("./support/bundlers.js");
const { moduleProject } = require("./support/fixtures.js");
const { babelConfig, until, whileRunning } = require("./support/tools.js");

const dataProject = (files) =>
  moduleProject({
    "src/main.js": `import notes from "./notes.txt" with <type: "text">;
      import("./late.json", { with: { type: "json" } }).then((late) => console.log(JSON.stringify([notes, late.default])));`,
    "src/notes.txt": "first",
    "src/late.json": '"first"',
    ...files,
  });

/** Writes `value` to a data file, and waits for it in the output. */
function edit(project, name, value) {
  const built = () => fs.readdirSync(project.path("dist"), { recursive: true }).filter((file) => file.endsWith(".js"));
  const isBuilt = () => {
    try {
      return built().some((file) => project.read(`dist/${file}`).includes(value));
    } catch (error) {
      // A rebuild may be emptying the folder.
      if (error.code === "ENOENT") return false;
      throw error;
    }
  };
  return until(isBuilt, () => project.write(name, name.endsWith(".json") ? JSON.stringify(value) : value));
}

describe("an edit to a data file shows", () => {
  test.each([...withUnplugin, babelLoader])("in the watch mode of $name", async (bundler) => {
    const project = dataProject();
    bundler.configure(project);
    await whileRunning(project, bundler.watch, async () => {
      await edit(project, "src/notes.txt", "first notes");
      await edit(project, "src/notes.txt", "second notes");
      await edit(project, "src/late.json", "second late");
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
