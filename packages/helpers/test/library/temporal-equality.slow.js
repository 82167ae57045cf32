const { spawnSync } = require("node:child_process");
const path = require("node:path");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { nodeOf } = require("../../../../test/support/programs.js");
const { createProject } = require("../../../../test/support/project.js");
const { PAIRS, WRAPPERS } = require("./temporal-samples.js");

const IMPORTS = `import { Temporal } from "@demerara/helpers/js/temporal";
  import { revealTemporal, temporalEquality } from "@demerara/helpers/testing";`;
/** Code that runs `check` with `one`, `same` and `other` for each sample. */
const forEachSample = (check) => `
  for (const [type, ...texts] of ${JSON.stringify(PAIRS)}) {
    for (const wrap of [${WRAPPERS}]) {
      const [one, other, same] = [...texts, texts[0]].map((text) => wrap(Temporal[type].from(text)));
      ${check}
    }
  }`;

// Not every build of Node 26 has Temporal, but Node 24 has one behind a flag.
test("the tester and Node's assert tell apart the values of an engine's own Temporal", () => {
  const project = createProject({
    "main.mjs": `import assert from "node:assert/strict";
      import { expect } from "expect";
      ${IMPORTS}
      assert.equal(Temporal, globalThis.Temporal);
      expect.addEqualityTesters([temporalEquality]);
      ${forEachSample(`expect(one).toEqual(same);
        expect(one).not.toEqual(other);
        assert.deepEqual(revealTemporal(one), revealTemporal(same));
        assert.notDeepEqual(revealTemporal(one), revealTemporal(other));`)}`,
  });
  const result = spawnSync(nodeOf(24), ["--harmony-temporal", project.path("main.mjs")], { encoding: "utf8" });
  expect(result).toMatchObject({ stderr: "", status: 0 });
});

test("Vitest takes the tester", () => {
  const project = createProject({
    "dates.test.mjs": `import { expect, test } from "vitest";
      ${IMPORTS}
      expect.addEqualityTesters([temporalEquality]);
      test("dates", () => { ${forEachSample("expect(one).toEqual(same); expect(one).not.toEqual(other);")} });`,
  });
  const vitest = path.join(path.dirname(nativeRequire.resolve("vitest/package.json")), "vitest.mjs");
  expect(project.node([vitest, "run"])).toMatchObject({ stdout: expect.stringContaining("1 passed"), status: 0 });
});
