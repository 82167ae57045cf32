const fs = require("node:fs");
const path = require("node:path");
const { nativeRequire, root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { COMMAND, ejectIn, git } = require("./support/command.js");

function copyOf(example) {
  const project = createProject();
  const folder = path.join(root, "examples", example);
  for (const name of git({ dir: folder }, ["ls-files", "-z"]).split("\0").filter(Boolean)) {
    project.write(name, fs.readFileSync(path.join(folder, name)));
  }
  return project;
}

/** What runs each example that needs no host of its own. The command stands in for a host that loads text. */
const RUNS = {
  "warehouse-robot": [COMMAND, "run", "main.js"],
  typescript: [COMMAND, "run", "src/main.ts"],
  "babel-jest": [nativeRequire.resolve("jest/bin/jest"), "--runInBand", "--ci"],
};

const examples = fs.readdirSync(path.join(root, "examples")).filter((name) => name !== "playground");

test.each(examples)("%s has no construct left, and does what it did", (example) => {
  const project = copyOf(example);
  const outputs = () =>
    [RUNS[example]]
      .filter(Boolean)
      .map((args) => project.node(args))
      .map(({ status, stdout }) => ({ status, stdout }));
  const before = outputs();
  expect(before.filter(({ status }) => status !== 0)).toEqual([]);
  expect(ejectIn(project, "--force", ".")).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Ejected/) });
  expect(ejectIn(project, "--force", ".").stdout).toMatch(/^Nothing to eject/);
  expect(outputs()).toEqual(before);

  if (example !== "typescript") return;
  project.write("src/text.d.ts", 'declare module "*.txt" {\n  const text: string;\n  export default text;\n}\n');
  expect(project.node([nativeRequire.resolve("typescript/bin/tsc"), "--noEmit"])).toMatchObject({
    status: 0,
    stdout: "",
  });
});
