// Each recipe of the manual is a Babel config, a data file and a program, in that order.
const { blocksOf } = require("../../../test/docs/pages.js");
const { createCommandProject, printed } = require("./command.js");

const blocks = blocksOf("docs/data-modules.md");

function projectOf(type) {
  const at = blocks.findIndex(({ language }) => language === type);
  const [config, data, program] = blocks.slice(at - 1, at + 2);
  const files = {
    "babel.config.mjs": config.source,
    [`src/${data.flags.file}`]: data.source,
    "src/main.mjs": `import assert from "node:assert/strict";\n${program.source}\nconsole.log("checked");`,
  };
  return createCommandProject(files, { bare: false });
}

test.each(["yaml", "jsox"])("the recipe for %s works under run and built", (type) => {
  const project = projectOf(type);
  expect(printed(project.demerara("run", "src/main.mjs"))).toBe("checked");
  printed(project.demerara("build", "src", "--out-dir", "out"));
  expect(printed(project.node(["out/main.mjs"]))).toBe("checked");
});

test.each([
  ["yaml", "servers.yaml", "a: [1\nb: 2", /servers\.yaml.*line 2, column 1/],
  ["jsox", "limits.jsox", "{ at: [2024-05-01T00:00:00Z] }", /limits\.jsox.*Date at `value\.at\[0\]`/],
])("a bad %s file is named with the place of its fault", (type, name, text, message) => {
  const project = projectOf(type);
  project.write(`src/${name}`, text);
  expect(project.demerara("run", "src/main.mjs")).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
