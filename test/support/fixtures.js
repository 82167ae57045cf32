const fs = require("node:fs");
const path = require("node:path");
const { babel7, toolchains } = require("./babel.js");
const { createProject } = require("./project.js");

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const outputName = (name) => name.replace(/\.([cm]?)[jt]sx?$/, ".$1js");
const folders = (parent) => fs.readdirSync(parent).filter((name) => fs.statSync(path.join(parent, name)).isDirectory());

/**
 * Declares a test for each `<folder>/<group>/<case>/`, laid out as Babel's own fixtures are:
 *
 * - `input.*` must compile to `output.js`. `UPDATE_FIXTURES=1` writes that file.
 * - `exec.*` is compiled with the source files beside it and run by Node, with `assert` as a global.
 * - `options.json` holds the preset's options. Its `throws` is what compiling `input.*` must fail with: part of the
 *   message, or a list of parts. Its `raw` lists source files that are data.
 *
 * Errors and runs are checked on Babel 7 and 8, and with both values of `optimize`. `packages/transform` checks
 * that the text route gives the same programs.
 */
function testFixtures(folder) {
  for (const group of folders(folder)) {
    describe(group, () => {
      for (const name of folders(path.join(folder, group)))
        test(name, () => checkFixture(path.join(folder, group, name)));
    });
  }
}

function checkFixture(dir) {
  const files = fs.readdirSync(dir, { recursive: true }).filter((name) => fs.statSync(path.join(dir, name)).isFile());
  const { throws, raw = [], ...options } = files.includes("options.json") ? JSON.parse(read(dir, "options.json")) : {};
  const input = files.find((name) => name.startsWith("input."));
  const exec = files.find((name) => name.startsWith("exec."));
  if (!input && !exec) throw new Error(`${dir} has neither an input nor an exec file.`);

  const variants = toolchains.flatMap((babel) =>
    ["speed", "size"].map((optimize) => [babel, { optimize, ...options }]),
  );
  if (input && throws) for (const variant of variants) checkError(dir, input, variant, [throws].flat());
  else if (input) checkOutput(dir, input, options);
  if (!exec) return;
  const sources = files.filter((name) => SOURCE.test(name) && !raw.includes(name) && !/^(input|output)\./.test(name));
  const seen = new Set();
  for (const variant of variants) checkRun(dir, exec, sources, variant, seen);
}

function read(dir, name) {
  return fs.readFileSync(path.join(dir, name), "utf8");
}

function compileFile(dir, name, [babel, options]) {
  return babel.compile(read(dir, name), { filename: path.join(dir, name), cwd: dir, options }).code;
}

function checkError(dir, input, variant, parts) {
  for (const part of parts) expect(() => compileFile(dir, input, variant)).toThrow(part);
}

function checkOutput(dir, input, options) {
  const code = `${compileFile(dir, input, [babel7, options])}\n`;
  if (process.env.UPDATE_FIXTURES) fs.writeFileSync(path.join(dir, "output.js"), code);
  expect(code).toBe(read(dir, "output.js"));
}

function checkRun(dir, exec, sources, variant, seen) {
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "preload.cjs": 'globalThis.assert = require("node:assert/strict");',
  });
  fs.cpSync(dir, project.dir, { recursive: true });
  const outputs = sources.map((name) => compileFile(project.dir, name, variant));
  // Variants often compile to the same text, and one run speaks for them all.
  if (seen.has(outputs.join())) return;
  seen.add(outputs.join());
  sources.forEach((name, index) => project.write(outputName(name), outputs[index]));
  const { status, stderr } = project.node(["--expose-gc", "--require", "./preload.cjs", outputName(exec)]);
  const [{ version }, { optimize }] = variant;
  if (status !== 0) throw new Error(`On Babel ${version}, optimized for ${optimize}:\n${stderr}`);
}

module.exports = { testFixtures };
