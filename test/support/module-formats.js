const fs = require("node:fs");
const path = require("node:path");
const { babel7 } = require("./babel.js");
const { createProject } = require("./project.js");

const SOURCE = /\.(c?[jt]s|[jt]sx)$/;
const outputName = (name) => name.replace(/\.(c?)[jt]sx?$/, ".$1js");

/**
 * Compiles the sources among `files` in place, as ES modules or on to CommonJS, and runs the one named `exec.*` with
 * `assert` as a global. Gives what it printed, and throws if it fails. `raw` lists source files that are data.
 */
function runProgram(files, { babel = babel7, format = "module", options: { raw = [], ...options } = {} } = {}) {
  const project = createProject({
    "package.json": JSON.stringify({ type: format }),
    "preload.cjs": 'globalThis.assert = require("node:assert/strict");',
    ...files,
  });
  const toCommonJs = [babel.load.resolve("@babel/preset-env"), { targets: { node: "20.19" }, modules: "commonjs" }];
  const sources = Object.keys(files).filter((name) => SOURCE.test(name) && !raw.includes(name));
  const outputs = sources.map((name) => {
    const presets = format === "commonjs" ? [toCommonJs] : [];
    return babel.compile(project.read(name), { filename: project.path(name), cwd: project.dir, options, presets }).code;
  });
  sources.forEach((name, index) => project.write(outputName(name), outputs[index]));
  const exec = outputName(sources.find((name) => path.basename(name).startsWith("exec.")));
  const { status, stdout, stderr } = project.node(["--require", "./preload.cjs", exec]);
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** Each case of a group of fixtures, as `[name, files, options]`. */
function readFixtures(group) {
  return fs.readdirSync(group).map((name) => {
    const folder = path.join(group, name);
    const names = fs.readdirSync(folder, { recursive: true }).filter((file) => path.extname(file));
    const files = Object.fromEntries(names.map((file) => [file, fs.readFileSync(path.join(folder, file))]));
    return [name, files, JSON.parse(files["options.json"] ?? "{}")];
  });
}

module.exports = { readFixtures, runProgram };
