const { execFileSync } = require("node:child_process");
const path = require("node:path");
const { root } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

const COMMAND = path.join(root, "packages/cli/bin/demerara.js");

function ejectIn(project, ...args) {
  const { status, stdout, stderr } = project.node([COMMAND, "eject", ...args]);
  return { status, stdout, stderr };
}

function git({ dir }, args, input) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "core.autocrlf=false"];
  return execFileSync("git", [...identity, ...args], { cwd: dir, encoding: "utf8", input, stdio: "pipe" });
}

function commit(project) {
  git(project, ["add", "--all"]);
  git(project, ["commit", "--quiet", "--no-gpg-sign", "--message", "Commit"]);
}

/** A project whose files are all committed. */
function createRepository(files) {
  const project = createProject({ "package.json": '{ "type": "module" }', ...files });
  git(project, ["init", "--quiet"]);
  commit(project);
  return { ...project, changed: () => git(project, ["status", "--porcelain"]) };
}

module.exports = { COMMAND, commit, createRepository, ejectIn, git };
