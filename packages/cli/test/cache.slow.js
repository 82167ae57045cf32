const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { nodeOf } = require("../../../test/support/programs.js");
const { BIN, createCommandProject, printed } = require("./command.js");

// CommonJS, so that the compiler would load on the program's own thread, where the program can see it.
const REPORTS = 'console.log(#[1][0], Object.keys(require.cache).some((file) => file.includes("traverse")));';
const COMPILED = "1 true";
const CACHED = "1 false";

const run = (project, main = "main.js") => printed(project.demerara("run", main));
const folderOf = (project) => path.join(project.cache, "run-1");
const entriesOf = (project) =>
  fs
    .readdirSync(folderOf(project))
    .filter((name) => name !== "pruned")
    .map((name) => path.join(folderOf(project), name));

function warmProject() {
  const project = createCommandProject({ "main.js": REPORTS });
  expect(run(project)).toBe(COMPILED);
  return project;
}

test("a second run does not load the compiler", () => {
  expect(run(warmProject())).toBe(CACHED);
});

describe("an edit shows on the next run, even with the old size and time", () => {
  const preset = (options) => `module.exports = { presets: [["@demerara/babel-preset", ${options}]] };`;
  const data = (specifier, type) => `import data from "${specifier}" with { type: "${type}" }; console.log(data);`;
  const exportsOf = (name) => `{ "exports": "./${name}.json" }`;

  test.each([
    ["a source", {}, "main.js", ["console.log(1)", "console.log(2)"]],
    ["a data file", { "main.js": data("./a.json", "json") }, "a.json", ["1", "2"]],
    [
      "where a package's data is",
      { "main.js": data("p", "json"), "node_modules/p/a.json": "1", "node_modules/p/b.json": "2" },
      "node_modules/p/package.json",
      [exportsOf("a"), exportsOf("b")],
    ],
    [
      "package.json",
      { "main.js": "console.log(this ? 1 : 2)" },
      "package.json",
      ['{ "type": "commonjs" }', '{ "type": "module"   }'],
    ],
    [
      "what tsconfig.json extends",
      { "main.js": "const a = () => 1, b = () => 2; console.log(<p />)", "tsconfig.json": '{ "extends": "./b.json" }' },
      "b.json",
      ["a", "b"].map((name) => `{ "compilerOptions": { "jsxFactory": "${name}" } }`),
    ],
    [
      "an option",
      { "main.js": "console.log(typeof Tuple === 'function' ? 1 : 2)" },
      "babel.config.js",
      [preset("{ globals: true  }"), preset("{ globals: false }")],
    ],
    [
      "what a type's function uses",
      { "main.js": data("./a", "own"), a: "", "babel.config.js": preset('{ types: { own: () => require("./n") } }') },
      "n.json",
      ["1", "2"],
    ],
  ])("%s", (_, files, edited, versions) => {
    const project = createCommandProject(files, { bare: false });
    const outputs = versions.map((text) => {
      project.write(edited, text);
      fs.utimesSync(project.path(edited), 1, 1);
      return run(project);
    });
    expect(outputs).toEqual(["1", "2"]);
  });
});

test("another Node compiles again", () => {
  const project = warmProject();
  const other = nodeOf(process.versions.node.startsWith("24.") ? 22 : 24);
  const env = { ...process.env, DEMERARA_CACHE_DIR: project.cache };
  const runOther = () =>
    printed(spawnSync(other, [BIN, "run", "main.js"], { cwd: project.dir, encoding: "utf8", env }));
  expect([runOther(), runOther()]).toEqual([COMPILED, CACHED]);
});

test("a standard program needs neither the compiler nor the cache", () => {
  const project = createCommandProject({ "main.js": REPORTS.replace("#[", "[") });
  expect(run(project)).toBe(CACHED);
  expect(fs.existsSync(project.cache)).toBe(false);
});

test.each([
  ["cut short", (text) => text.slice(0, 100)],
  ["changed", (text) => text.replace("console.log(", "console.log(0,")],
])("an entry that was %s is replaced", (_, damage) => {
  const project = warmProject();
  for (const entry of entriesOf(project)) fs.writeFileSync(entry, damage(fs.readFileSync(entry, "utf8")));
  expect([run(project), run(project)]).toEqual([COMPILED, CACHED]);
});

test("a cache that cannot be written is done without", () => {
  const project = warmProject();
  // A read-only mode would not stop the superuser.
  for (const entry of entriesOf(project)) {
    fs.rmSync(entry);
    fs.mkdirSync(entry);
  }
  expect(run(project)).toBe(COMPILED);
  const underFile = { DEMERARA_CACHE_DIR: project.path("main.js/cache") };
  expect(printed(project.node([BIN, "run", "main.js"], { env: underFile }))).toBe(COMPILED);
});

test("the cache is private, and is not used once others can write to it", () => {
  const project = warmProject();
  const modes = [folderOf(project), ...entriesOf(project)].map((file) => fs.statSync(file).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600]);
  fs.chmodSync(folderOf(project), 0o777);
  expect(run(project)).toBe(COMPILED);
});

test("old entries go", () => {
  const project = warmProject();
  const [old] = entriesOf(project);
  for (const file of [old, path.join(folderOf(project), "pruned")]) fs.utimesSync(file, 1, 1);
  project.write("other.js", REPORTS);
  run(project, "other.js");
  expect(entriesOf(project)).toEqual([expect.not.stringContaining(old)]);
});
