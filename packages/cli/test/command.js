const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { babel8 } = require("../../../test/support/babel.js");
const { nodeOf } = require("../../../test/support/programs.js");
const { createProject } = require("../../../test/support/project.js");

const BIN = path.resolve(__dirname, "../bin/demerara.js");
const REGISTER = path.resolve(__dirname, "../dist/register.js");

const running = new Set();
afterEach(() => running.forEach((child) => child.kill("SIGKILL")));

/** A project with a cache of its own, in which the command can be run. Unless asked, it has no node_modules. */
function createCommandProject(files, { bare = true, executable = process.execPath } = {}) {
  const project = createProject(files, { bare });
  const cache = path.join(project.dir, "../cache");
  const environment = (env) => ({ ...process.env, DEMERARA_CACHE_DIR: cache, ...env });
  const node = (args, { env, ...options } = {}) =>
    spawnSync(executable, args, { cwd: project.dir, encoding: "utf8", env: environment(env), ...options });

  /** Starts Node and does not wait. `output` grows with what it prints. */
  function startNode(...args) {
    const child = spawn(executable, args, { cwd: project.dir, env: environment() });
    running.add(child);
    const started = { child, output: "", closed: once(child, "close") };
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (started.output += chunk));
    return started;
  }

  return {
    ...project,
    cache,
    node,
    demerara: (...args) => node([BIN, ...args]),
    startNode,
    start: (...args) => startNode(BIN, ...args),
  };
}

const executableOf = (version) =>
  process.versions.node.startsWith(`${version}.`) ? process.execPath : nodeOf(version);

function withBabel8(project) {
  const core = path.dirname(babel8.load.resolve("@babel/core/package.json"));
  fs.mkdirSync(project.path("node_modules/@babel"), { recursive: true });
  fs.symlinkSync(core, project.path("node_modules/@babel/core"), "junction");
  return project;
}

/** What a run printed, which must have ended well and with nothing on stderr but a slow build's progress. */
function printed({ status, stdout, stderr }) {
  expect({ status, stderr: stderr.replace(/^Building: .*\n/gm, "") }).toEqual({ status: 0, stderr: "" });
  return stdout.trimEnd();
}

/** Polls until `check` stops throwing. */
async function eventually(check) {
  for (const deadline = Date.now() + 120_000; ; await setTimeout(50)) {
    try {
      return check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

module.exports = { BIN, REGISTER, createCommandProject, eventually, executableOf, printed, withBabel8 };
