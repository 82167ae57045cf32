const path = require("node:path");
const { toolchains } = require("../../../test/support/babel.js");
const { testFixtures } = require("../../../test/support/fixtures.js");
const { readFixtures, runProgram } = require("../../../test/support/module-formats.js");

testFixtures(path.join(__dirname, "fixtures"));

describe.each(toolchains)("run, after the CommonJS transform of Babel $version", (babel) => {
  test.each(readFixtures(path.join(__dirname, "fixtures/run")))("%s", (_, files, options) => {
    expect(() => runProgram(files, { babel, format: "commonjs", options })).not.toThrow();
  });
});
