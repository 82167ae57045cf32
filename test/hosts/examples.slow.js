// The examples that are pages are run in examples.browser.js.
const { exampleProject, npmRun } = require("./support/examples.js");

test("the reducer's tests pass under Jest, and cover all of it", () => {
  const output = npmRun(exampleProject("babel-jest"), "test", "--", "--cacheDirectory=.cache");
  expect(output).toMatch(/Tests: +6 passed, 6 total/);
  expect(output).toMatch(/board\.js( +\| +100){4}/);
});

test("the library builds with Rollup, without a warning, and its tests pass", () => {
  const project = exampleProject("rollup");
  const output = npmRun(project, "test");
  expect(output).toMatch(/ pass 3\n/);
  expect(output).not.toContain("(!)");
  expect(project.read("dist/index.js")).toMatch(/from '@demerara\/helpers\/records'/);
});

test("the React example's tests pass under Vitest", () => {
  expect(npmRun(exampleProject("vite-react"), "test")).toMatch(/Tests +2 passed \(2\)/);
});
