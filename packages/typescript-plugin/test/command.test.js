const { createProject } = require("../../../test/support/project.js");
const { testCommand } = require("./suites/command.js");
const { COMMAND, typescript7 } = require("./support/compilers.js");

describe("with TypeScript 7", () => testCommand(typescript7));

test("refuses a TypeScript that it does not support", () => {
  const old = createProject({ "node_modules/typescript/package.json": '{ "version": "4.9.5" }' });
  expect(old.node([COMMAND, "check"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs TypeScript 5\.9 or 6, .* but .* is 4\.9\.5/),
  });
});

test.each([
  [["--noEmit", "false"], "cannot honour --noEmit false"],
  [["--build", "--sourceMap"], "cannot honour --sourceMap"],
  [["--emitDeclarationOnly", "--noEmit"], "Drop one"],
  [["--explainFiles"], "cannot honour --explainFiles on TypeScript 7"],
  [["-b", "--builders", "2"], "cannot honour --builders on TypeScript 7"],
])("refuses %j", (args, message) => {
  const { check } = typescript7.project({ "tsconfig.json": {}, "a.ts": "" });
  expect(check(...args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
