const { createProject } = require("../support/project.js");
const { attempt, babelConfig, run } = require("./support/tools.js");

const TYPESCRIPT = {
  "babel.config.json": '{ "presets": ["@babel/preset-typescript", "@demerara/babel-preset"] }',
};
const jestConfig = (settings) => ({ "jest.config.json": JSON.stringify({ cacheDirectory: ".cache", ...settings }) });

describe("an inline snapshot", () => {
  const source = (first = "", second = "") => `const s = { a: { b: 1 } };
test("snapshots", () => {
  expect({ ...s, a.b: 2 }.a.b + s.{ a.b += 1 }.a.b).toMatchInlineSnapshot(${first});
  if (const lacks = "z" !in #{ x: #[1] }) expect(lacks !== ("a" !in s)).toMatchInlineSnapshot(${second});
});
`;

  test.each([
    ["a.test.js", babelConfig()],
    ["a.test.ts", TYPESCRIPT],
  ])("is written into %s, and the source is kept", (name, config) => {
    const project = createProject({ ...config, ...jestConfig({ prettierPath: null }), [name]: source() });
    run(project, "jest", "-i");
    expect(project.read(name)).toBe(source("`4`", "`true`"));
  });

  test("is formatted by a Prettier that has the plugin, and `!in` stays", () => {
    const project = createProject({
      ...TYPESCRIPT,
      ...jestConfig(),
      ".prettierrc.json": '{ "plugins": ["@demerara/prettier-plugin"] }',
      "a.test.ts": 'test("lacks", () => { expect("a" !in { b.c: 1 }).toMatchInlineSnapshot() })',
    });
    run(project, "jest", "-i");
    expect(project.read("a.test.ts")).toBe(
      'test("lacks", () => {\n  expect("a" !in { b.c: 1 }).toMatchInlineSnapshot(`true`);\n});\n',
    );
  });

  test("that a plain Prettier has turned into an assertion gets a warning on the next run", () => {
    const project = createProject({
      ...TYPESCRIPT,
      ...jestConfig(),
      "a.test.ts": 'test("lacks", () => {\n  expect("a" !in {}).toMatchInlineSnapshot();\n});\n',
    });
    run(project, "jest", "-i");
    expect(attempt(project, "jest", "-i").output).toContain("a.test.ts:2:13: [demerara/assertion-before-operator]");
  });
});

test.each([
  ["the preset alone", babelConfig()],
  ["preset-env", { "babel.config.json": '{ "targets": "node 20", "presets": ["@babel/preset-env", "@demerara"] }' }],
  ['"size"', babelConfig('{ optimize: "size" }')],
])("automock spares every helper, and mocks the rest, with %s", (_, config) => {
  const project = createProject({
    ...config,
    ...jestConfig({ automock: true }),
    "data.json": "[1]",
    "shop.js": "export const origin = #[0]; export const move = (s) => ({ ...s, a.b: 1 });",
    "global.test.js": `import data from "./data.json" with { type: "json" };
      import { Temporal } from "js:temporal";
      import { move } from "./shop.js";
      jest.mock("./data.js", () => ({ ...{ a: {} }, a.b: #[1] }), { virtual: true });
      test("constructs", async () => {
        expect(#{ x: 1, y.z: Tuple(2) }).toBe(Record({ x: 1, y: #{ z: #[2] } }));
        expect([{ ...{ a: [1] }, a[0] += 1 }, "a" !in {}, data]).toEqual([{ a: [2] }, true, [1]]);
        expect(Temporal.PlainDate.from("2024-02-29").add({ days: 1 }).day).toBe(1);
        expect([require("js:string").reverse("ab"), (await import("js:regexp")).escape("$")]).toEqual(["ba", "\\\\$"]);
        expect([BuiltInModule.hasModule("js:json"), require("./data.js").a.b]).toEqual([true, #[1]]);
        expect([jest.isMockFunction(move), move({})]).toEqual([true, undefined]);
      });`,
    "imported.test.js": `import { jest } from "@jest/globals";
      test("with jest imported", () => expect(jest.requireActual("./shop.js").origin).toBe(#[0]));`,
  });
  expect(run(project, "jest", "-i").output).toContain("2 passed, 2 total");
});

test("automock without Jest's globals spares the helpers that the config lists", () => {
  const project = createProject({
    ...babelConfig(),
    // In the workspace, the helpers are not under node_modules.
    ...jestConfig({ automock: true, injectGlobals: false, unmockedModulePathPatterns: ["packages/helpers"] }),
    "shop.js": "export const isOrigin = (x) => #[x] === #[0];",
    "a.test.js": `import { expect, jest, test } from "@jest/globals";
      test("origin", () => expect([0, 1].map(jest.requireActual("./shop.js").isOrigin)).toEqual([true, false]));`,
  });
  expect(run(project, "jest", "-i").output).toContain("1 passed, 1 total");
});

test("a stub of readFileSync is no data module, and the tester tells dates apart", () => {
  const project = createProject({
    ...babelConfig(),
    ...jestConfig({ setupFilesAfterEnv: ["./setup.js"] }),
    "setup.js": `import { temporalEquality } from "@demerara/helpers/testing";
      expect.addEqualityTesters([temporalEquality]);`,
    "data.json": '"real"',
    "a.test.js": `import fs from "node:fs";
      import { Temporal } from "js:temporal";
      test("data", async () => {
        jest.spyOn(fs, "readFileSync").mockReturnValue('"stub"');
        const { default: data } = await import("./data.json", { with: { type: "json" } });
        jest.restoreAllMocks();
        expect(data).toBe("real");
      });
      test("dates", () => {
        const { from } = Temporal.PlainDate;
        expect({ on: from("2024-01-01") }).toEqual({ on: from("2024-01-01") });
        expect({ on: from("2024-01-01") }).not.toEqual({ on: from("2025-01-01") });
      });`,
  });
  expect(run(project, "jest", "-i").output).toContain("2 passed, 2 total");
});
