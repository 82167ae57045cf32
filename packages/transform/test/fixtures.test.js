// Both routes have the same lowerings, so on every fixture they must give the same program.
const path = require("node:path");
const { root } = require("../../../test/support/babel.js");
const { fixtureFiles } = require("../../../test/support/fixture-sources.js");
const { expectSameProgram } = require("./support/routes.js");

const inputs = fixtureFiles()
  .filter(({ name }) => path.basename(name) !== "output.js")
  .map(({ name, source }) => [name, source]);

describe.each(["speed", "size"])("with optimize: %s", (optimize) => {
  test.each(inputs)("%s", (name, source) => {
    expectSameProgram(source, { filename: path.join(root, name), options: { optimize } });
  });
});
