const { spawn, spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { root } = require("../../support/babel.js");

const SCRIPTS = {
  babel: "node_modules/@babel/cli/bin/babel.js",
  demerara: "packages/cli/bin/demerara.js",
  jest: "node_modules/jest/bin/jest.js",
  rollup: "node_modules/rollup/dist/bin/rollup",
  vite: "node_modules/vite/bin/vite.js",
  vitest: "node_modules/vitest/vitest.mjs",
  webpack: "node_modules/webpack/bin/webpack.js",
};

// The tools run as they would from a shell, not as children of a test.
const SHELL_ENV = {
  NODE_ENV: undefined,
  JEST_WORKER_ID: undefined,
  CI: undefined,
  NO_COLOR: "1",
  FORCE_COLOR: undefined,
};

const commandOf = ([name, ...rest]) => [
  process.execPath,
  name in SCRIPTS ? path.join(root, SCRIPTS[name]) : name,
  ...rest,
];

/** What `spawn` takes. A project of the stack has tools and an environment of its own. */
function launchOf(project, command) {
  const [program, ...args] = (project.commandOf ?? commandOf)(command);
  return [program, args, { cwd: project.dir, encoding: "utf8", env: { ...process.env, ...SHELL_ENV, ...project.env } }];
}

/** Runs a tool, or a script of the project. Gives `status`, `stdout`, and both streams as `output`. */
function attempt(project, ...command) {
  const { status, stdout, stderr } = spawnSync(...launchOf(project, command));
  return { status, stdout, output: stripVTControlCharacters(stdout + stderr) };
}

/** The same for a command that must succeed. */
function run(project, ...command) {
  const result = attempt(project, ...command);
  if (result.status !== 0) throw new Error(`${command.join(" ")} failed:\n${result.output}`);
  return result;
}

/** Starts a tool that keeps running, and stops it after `use(output)`, where `output()` is what it has printed. */
async function whileRunning(project, command, use) {
  const child = spawn(...launchOf(project, command));
  const exit = new Promise((resolve) => child.on("exit", resolve));
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  try {
    await use(() => stripVTControlCharacters(output));
  } catch (error) {
    error.message += `\n${command.join(" ")} printed:\n${output}`;
    throw error;
  } finally {
    child.kill();
    await exit;
  }
}

/** Waits until `check` gives something truthy. `nudge` runs now and then, for a watcher that was not listening yet. */
async function until(check, nudge) {
  for (let round = 0; round < 1200; round++) {
    if (round % 100 === 0) nudge?.();
    const value = await check();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(`Gave up waiting for ${check}`);
}

/** The text of each file in a folder of the project, by name. */
function filesIn(project, folder) {
  const names = fs.readdirSync(project.path(folder), { recursive: true }).sort();
  const files = names.filter((name) => fs.statSync(project.path(`${folder}/${name}`)).isFile());
  return Object.fromEntries(files.map((name) => [name, project.read(`${folder}/${name}`)]));
}

/** The one line of setup. `options` is the text of the preset's options. */
function babelConfig(options) {
  const preset = options ? `["@demerara/babel-preset", ${options}]` : '"@demerara/babel-preset"';
  return { "babel.config.cjs": `module.exports = { presets: [${preset}] };` };
}

module.exports = { attempt, run, whileRunning, until, filesIn, babelConfig, SHELL_ENV };
