const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { root } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { execute } = require("./execute.js");

const readManifest = (folder) => JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));

const rootManifest = readManifest(root);
const packages = fs.readdirSync(path.join(root, "packages")).map((name) => {
  const folder = path.join(root, "packages", name);
  return { folder, manifest: readManifest(folder) };
});

/** The checkout as it is now, committed or not. Packing or committing a copy leaves the real one alone. */
function copyCheckout() {
  const copy = createProject({}, { bare: true });
  const filter = (file) => !["node_modules", ".git", ".demerara", ".next"].includes(path.basename(file));
  fs.cpSync(root, copy.dir, { recursive: true, filter });
  return copy;
}

/** The path of the root package's tarball. */
function packCheckout() {
  const copy = copyCheckout();
  // The copy has the built `dist` already, and no compiler for `prepare` to run.
  copy.write("package.json", JSON.stringify({ ...rootManifest, scripts: {} }));
  return copy.path(execute(copy.dir, "npm", "pack", "--silent").trim());
}

/** The path of the tarball that `npm run pack:unlinked` writes. */
function packUnlinked() {
  const { dir } = createProject({}, { bare: true });
  return path.join(dir, execute(dir, process.execPath, path.join(root, "scripts/pack-unlinked.mjs")).trim());
}

/** The URL of a git repository, which has no `dist`: npm has to build it. */
function commitCheckout() {
  const { dir } = copyCheckout();
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  execute(dir, "git", "init", "--quiet");
  execute(dir, "git", "add", "--all");
  execute(dir, "git", ...author, "commit", "--quiet", "--no-verify", "--message", "Copy");
  return `git+${pathToFileURL(dir)}`;
}

module.exports = { rootManifest, packages, packCheckout, packUnlinked, commitCheckout };
