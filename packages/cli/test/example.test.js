const path = require("node:path");
const { root } = require("../../../test/support/babel.js");
const { createCommandProject, printed } = require("./command.js");

const project = createCommandProject({});
const run = (name, ...args) => project.demerara("run", path.join(root, "examples/warehouse-robot", name), ...args);

test("the example plans every floor", () => {
  const output = printed(run("main.js"));
  expect(output).toContain("dock: 3 moves (right right right)\n#######   #######\n#@ $ .#   #   @*#\n");
  expect(output).toMatch(/aisle: \d+ moves/);
  expect(output).toContain("corner: no moves");
});

test("the example names the floors that it has", () => {
  expect(run("main.js", "attic")).toMatchObject({ status: 1, stderr: expect.stringContaining("dock, aisle, corner") });
});

test("the example's own tests pass", () => {
  const output = printed(run("plan.test.js"));
  expect(output).toMatch(/pass 5\n/);
  expect(output).toMatch(/fail 0\n/);
});
