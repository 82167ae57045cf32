// Every fixture that runs is ejected, compiled with nothing of Demerara's syntax, and run again.
const fs = require("node:fs");
const path = require("node:path");
const { babel7, nativeRequire, root } = require("../../../test/support/babel.js");
const { fixtureFiles } = require("../../../test/support/fixture-sources.js");
const { createProject } = require("../../../test/support/project.js");

const { planChanges } = nativeRequire("./packages/eject/dist/command/plan.js");
const { writeAll } = nativeRequire("./packages/eject/dist/command/write.js");

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const outputName = (name) => name.replace(/\.([cm]?)[jt]sx?$/, ".$1js");

// Only a program that ran without an error of Demerara's is promised the same results.
const PRELOAD = `
  const strict = require("node:assert/strict");
  globalThis.assert = Object.assign((...given) => strict(...given), strict, {
    throws(run) { try { run(); } catch {} },
    async rejects(run) { try { await (typeof run === "function" ? run() : run); } catch {} },
  });`;

/** A line that looks at what ran before such an error. */
const AFTER_AN_ERROR = /(?<=^assert\.throws.*\n)assert\.deepEqual\(log, .*$/gm;

const folders = fixtureFiles()
  .filter(({ name }) => path.basename(name).startsWith("exec."))
  .map(({ name }) => [path.dirname(name).replace("/test/fixtures", "").replace("packages/", ""), name]);

/** The host now loads data, for which the plugin for attributes stands in. */
function compileStandard(filename, { types, unknownAttributes, attributeOutput }) {
  const source = fs.readFileSync(filename, "utf8");
  const presets = [];
  if (/\.[cm]?tsx?$/.test(filename)) presets.push(babel7.load.resolve("@babel/preset-typescript"));
  else if (source.includes("@flow")) presets.push(babel7.load.resolve("@babel/preset-flow"));
  if (filename.endsWith("x")) presets.push([babel7.load.resolve("@babel/preset-react"), { pragma: "h" }]);
  const host = [
    nativeRequire("@demerara/babel-plugin-module-attributes"),
    { types, unknownAttributes, attributeOutput },
  ];
  const plugins = /\bwith\b|import\(/.test(source) ? [host] : [];
  const settings = { filename, presets, plugins, babelrc: false, configFile: false, sourceType: "unambiguous" };
  return babel7.load("@babel/core").transformSync(source, settings).code;
}

test.each(folders)("%s", async (_, exec) => {
  const project = createProject({ "package.json": '{ "type": "module" }', "preload.cjs": PRELOAD });
  fs.cpSync(path.join(root, path.dirname(exec)), project.dir, { recursive: true });
  const { raw = [], ...options } = fs.existsSync(project.path("options.json"))
    ? JSON.parse(project.read("options.json"))
    : {};
  const sources = () =>
    fs
      .readdirSync(project.dir, { recursive: true })
      .filter((name) => SOURCE.test(name) && !raw.includes(name) && !/^(input|output|preload)\./.test(name))
      .map(project.path)
      .filter((file) => fs.statSync(file).isFile());
  project.write(path.basename(exec), project.read(path.basename(exec)).replace(AFTER_AN_ERROR, ""));
  const settingsOf = () => ({ presetOptions: options, configFolder: project.dir, format: "module" });

  const plan = await planChanges(sources(), settingsOf, false);
  expect([...plan.errors, ...writeAll(plan.changes)]).toEqual([]);
  expect((await planChanges(sources(), settingsOf, false)).changes).toEqual([]);

  for (const file of sources()) fs.writeFileSync(outputName(file), compileStandard(file, options));
  const { status, stderr } = project.node([
    "--expose-gc",
    "--require",
    "./preload.cjs",
    outputName(path.basename(exec)),
  ]);
  expect(status === 0 ? "" : stderr).toBe("");
});
