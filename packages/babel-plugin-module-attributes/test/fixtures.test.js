const path = require("node:path");
const { babel7, babel8 } = require("../../../test/support/babel.js");
const { testFixtures } = require("../../../test/support/fixtures.js");
const { readFixtures, runProgram } = require("../../../test/support/module-formats.js");

testFixtures(path.join(__dirname, "fixtures"));

describe.each([
  ["load", "module", babel8],
  ["load", "commonjs", babel7],
  ["inline", "commonjs", babel8],
])("run, with the output %s in the format %s", (attributeOutput, format, babel) => {
  test.each(readFixtures(path.join(__dirname, "fixtures/run")))("%s", (_, files, options) => {
    expect(() => runProgram(files, { babel, format, options: { ...options, attributeOutput } })).not.toThrow();
  });
});
