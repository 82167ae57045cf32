const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const os = require("node:os");
const path = require("node:path");
const { root } = require("./babel.js");

const made = [];
globalThis.afterAll?.(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary folder that holds `files` and, unless `bare`, sees the workspace's packages. It goes after the tests. */
function createProject(files = {}, { bare = false } = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "demerara-")));
  made.push(folder);
  // The link is one level up, so that a project can have a node_modules of its own.
  if (!bare) fs.symlinkSync(path.join(root, "node_modules"), path.join(folder, "node_modules"), "junction");
  const dir = path.join(folder, "project");
  fs.mkdirSync(dir);

  const project = {
    dir,
    path: (name) => path.join(dir, name),
    read: (name) => fs.readFileSync(project.path(name), "utf8"),
    write(name, content) {
      fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
      fs.writeFileSync(project.path(name), content);
    },
    /** Runs Node in the project, and gives `status`, `stdout` and `stderr`. */
    node: (args, { env, ...options } = {}) =>
      spawnSync(process.execPath, args, { cwd: dir, encoding: "utf8", env: { ...process.env, ...env }, ...options }),
  };
  for (const [name, content] of Object.entries(files)) project.write(name, content);
  return project;
}

module.exports = { createProject };
