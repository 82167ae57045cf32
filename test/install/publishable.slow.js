const fs = require("node:fs");
const path = require("node:path");
const { root } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { packages } = require("./checkout.js");
const { execute } = require("./execute.js");

const tarballs = createProject({}, { bare: true });
const tool = (name, ...args) => execute(tarballs.dir, path.join(root, "node_modules/.bin", name), ...args);
const tarballOf = ({ name, version }) => `${name.replace("@", "").replace("/", "-")}-${version}.tgz`;

beforeAll(() => {
  execute(tarballs.dir, "npm", "pack", "--ignore-scripts", ...packages.map(({ folder }) => folder));
});

describe.each(packages)("$manifest.name", ({ folder, manifest }) => {
  test("has a README", () => {
    expect(fs.readFileSync(path.join(folder, "README.md"), "utf8")).toContain(manifest.name);
  });

  test("is clean under publint", () => {
    expect(tool("publint", "run", tarballOf(manifest), "--strict", "--level", "warning")).toContain("All good!");
  });

  test("is clean under Are The Types Wrong", () => {
    const report = tool("attw", tarballOf(manifest), "--no-definitely-typed", "--format", "ascii");
    expect(report).toContain("No problems found");
  });
});
