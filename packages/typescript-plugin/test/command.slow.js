const path = require("node:path");
const { root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { testCommand } = require("./suites/command.js");
const { classicCompilers, COMMAND } = require("./support/compilers.js");

describe.each(classicCompilers)("with TypeScript $version", (compiler) => testCommand(compiler));

test("is clean on the example project", () => {
  const example = path.join(root, "examples/typescript");
  const { stdout, status } = createProject().node([COMMAND, "check", "-p", example, "--listFiles"]);
  expect(stdout).toMatch("src/booking.ts");
  expect(stdout).not.toMatch("error TS");
  expect(status).toBe(0);
});
