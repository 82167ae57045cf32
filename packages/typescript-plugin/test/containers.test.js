const { nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { testContainers } = require("./suites/containers.js");
const { typescript7 } = require("./support/compilers.js");

const { describeContainers } = nativeRequire("@demerara/typescript-plugin/containers");

testContainers(typescript7);

test("knows nothing without TypeScript", async () => {
  const { path } = createProject({ "a.ts": "({ ...{ a: { b: 1 } }, a.b: 2 });" }, { bare: true });
  expect((await describeContainers([path("a.ts")])).size).toBe(0);
});
