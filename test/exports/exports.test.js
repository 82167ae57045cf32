// What is exported is public for good. Add to exports.json on purpose, and never remove from it.
const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire, root } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const pinned = require("./exports.json");

/** Each specifier that a package's `exports` allow, but those that have no code. */
function entriesOf(folder) {
  const { name, exports } = nativeRequire(`./packages/${folder}/package.json`);
  const subpaths = Object.keys(exports).filter((subpath) => !["./package.json", "./types"].includes(subpath));
  return subpaths.flatMap((subpath) => {
    if (!subpath.endsWith("*")) return name + subpath.slice(1);
    const files = fs.readdirSync(path.join(root, "packages", folder, "src/library", path.dirname(subpath)));
    return files.map((file) => name + subpath.slice(1, -1) + path.basename(file, ".ts"));
  });
}

test("each package has exactly the pinned entries and names", () => {
  const entries = fs.readdirSync(path.join(root, "packages")).flatMap(entriesOf);
  // In a process of its own, as one entry installs the loader. A function that is the whole export is listed as "()".
  const script = `
    const namesOf = (loaded) => [...(typeof loaded === "function" ? ["()"] : []), ...Object.keys(loaded).sort()];
    console.log(JSON.stringify(Object.fromEntries(process.argv.slice(1).map((entry) => [entry, namesOf(require(entry))]))));`;
  const { stdout, stderr } = createProject().node(["--eval", script, ...entries]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(pinned);
});
