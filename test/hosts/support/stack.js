// The tools of test/stack, which need Node 24.
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../../support/babel.js");
const { environmentOf, nodeOf } = require("../../support/programs.js");
const { testPackage } = require("../../support/test-package.js");

const SCRIPTS = {
  metro: "metro/src/cli.js",
  next: "next/dist/bin/next",
  rolldown: "rolldown/bin/cli.mjs",
  rollup: "rollup/dist/bin/rollup",
  tsdown: "tsdown/dist/run.mjs",
  vite: "vite/bin/vite.js",
  vite7: "vite7/bin/vite.js",
  vitest: "vitest/vitest.mjs",
};

const made = [];
afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/**
 * A project that sees the stack's packages, and then the workspace's. It lies in the repository, as Turbopack and
 * Metro read nothing outside one root.
 */
function stackProject(files = {}) {
  const packages = path.join(testPackage("test/stack", environmentOf(24)), "node_modules");
  fs.mkdirSync(path.join(root, ".demerara"), { recursive: true });
  const folder = fs.mkdtempSync(path.join(root, ".demerara/stack-"));
  made.push(folder);
  fs.symlinkSync(packages, path.join(folder, "node_modules"), "junction");
  const dir = path.join(folder, "project");

  const project = {
    dir,
    packages,
    path: (name) => path.join(dir, name),
    read: (name) => fs.readFileSync(project.path(name), "utf8"),
    write(name, content) {
      fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
      fs.writeFileSync(project.path(name), content);
    },
    env: {
      PATH: environmentOf(24).PATH,
      NEXT_TELEMETRY_DISABLED: "1",
      NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
      DO_NOT_TRACK: "1",
    },
    commandOf([name, ...rest]) {
      if (name === "bun") return [path.join(packages, ".bin/bun"), "--no-install", ...rest];
      return [nodeOf(24), name in SCRIPTS ? path.join(packages, SCRIPTS[name]) : name, ...rest];
    },
  };
  const all = { "package.json": '{ "name": "shop", "type": "module" }', ...files };
  for (const [name, content] of Object.entries(all)) project.write(name, content);
  return project;
}

module.exports = { stackProject };
