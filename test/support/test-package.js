const { spawnSync } = require("node:child_process");
const { createHash } = require("node:crypto");
const fs = require("node:fs");
const path = require("node:path");
const { root } = require("./babel.js");
const { installOnce } = require("./install-once.js");

/**
 * Installs a package that has its own lockfile, unless that is done, and gives its folder. Large tools live in such
 * packages, outside the workspaces, so that `npm start` and an install from git do not wait for them.
 */
function testPackage(name, env = process.env) {
  const folder = path.join(root, name);
  const lockfile = fs.readFileSync(path.join(folder, "package-lock.json"));
  installOnce(path.join(folder, ".installed"), createHash("sha256").update(lockfile).digest("hex"), () => {
    const args = ["ci", "--include=dev", "--no-audit", "--no-fund"];
    const { status, stderr, error } = spawnSync("npm", args, { cwd: folder, env, encoding: "utf8" });
    if (status !== 0) throw new Error(`npm ci failed in ${name}: ${error ?? stderr}`);
  });
  return folder;
}

module.exports = { testPackage };
