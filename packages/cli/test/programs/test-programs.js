const fs = require("node:fs");
const { REGISTER, createCommandProject, printed, withBabel8 } = require("../command.js");

const MODULE = { "package.json": '{ "type": "module" }' };

/** Each program, given as its files, must print `prints` under `run`, under the loader, and built. */
function testPrograms(programs) {
  for (const [name, { prints, onBabel8Too, ...files }] of Object.entries(programs)) {
    const main = Object.keys(files).find((file) => file.startsWith("src/main."));
    const create = () => createCommandProject(files, { bare: false });
    test(name, () => expectEverywhere(create(), main, prints));
    if (onBabel8Too) test(`${name}, with Babel 8`, () => expectEverywhere(withBabel8(create()), main, prints));
  }
}

function expectEverywhere(project, main, prints) {
  expect(printed(project.demerara("run", main))).toBe(prints);
  expect(printed(project.node(["--import", REGISTER, main]))).toBe(prints);
  printed(project.demerara("build", "src", "--out-dir", "out"));
  fs.rmSync(project.path("src"), { recursive: true });
  expect(printed(project.node([main.replace("src", "out").replace(/\.[jt]sx?$/, ".js")]))).toBe(prints);
}

module.exports = { MODULE, testPrograms };
