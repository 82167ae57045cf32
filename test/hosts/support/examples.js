const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../../support/babel.js");
const { createProject } = require("../../support/project.js");
const { SHELL_ENV } = require("./tools.js");

/** A copy of an example, without what running it in place may have left. */
function exampleProject(name, create = createProject) {
  const project = create();
  const filter = (file) =>
    !["dist", "coverage", "node_modules", ".next", "next-env.d.ts"].includes(path.basename(file));
  fs.cpSync(path.join(root, "examples", name), project.dir, { recursive: true, filter });
  return project;
}

/** Runs a script of the project's package.json, which must succeed, and gives what it printed. */
function npmRun(project, ...script) {
  const settings = { cwd: project.dir, encoding: "utf8", env: { ...process.env, ...SHELL_ENV, ...project.env } };
  const { status, stdout, stderr } = spawnSync("npm", ["run", ...script], settings);
  if (status !== 0) throw new Error(`npm run ${script.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}

module.exports = { exampleProject, npmRun };
