const path = require("node:path");
const { root, toolchains } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

describe.each(toolchains)("on Babel $version", ({ load }) => {
  const plugins = [path.join(root, "packages/babel-plugin-module-attributes/dist/index.js")];
  const importOf = (name) => `import data from "./${name}" with <type: "json">;`;

  test.each(["transformSync", "transformAsync"])("%s lists each file's own data as dependencies", async (method) => {
    const project = createProject({ "a.json": "1", "b.json": "2" });
    const settings = { filename: project.path("main.js"), plugins, configFile: false, babelrc: false };
    const dependencies = async (source) => [
      ...(await load("@babel/core")[method](source, settings)).externalDependencies,
    ];

    expect(await dependencies(importOf("a.json"))).toEqual([project.path("a.json")]);
    expect(await dependencies(importOf("b.json"))).toEqual([project.path("b.json")]);
    expect(await dependencies("none();")).toEqual([]);
    expect(await dependencies('import("./c.json", { with: { type: "json" } });')).toEqual([project.path("c.json")]);
  });

  test("a second compile in one process sees an edit", () => {
    const project = createProject({ "a.json": '"before"' });
    const settings = { filename: project.path("main.js"), plugins, configFile: false, babelrc: false };
    const compiled = () => load("@babel/core").transformSync(importOf("a.json"), settings).code;
    expect(compiled()).toContain("before");
    project.write("a.json", '"after"');
    expect(compiled()).toContain("after");
  });
});

describe("under Jest's warm cache", () => {
  const config = `module.exports = {
    presets: [["@demerara/babel-preset", { attributeOutput: "inline", types: { words: (text) => text.split(" ") } }]],
    plugins: [
      "@babel/plugin-transform-modules-commonjs",
      () => ({ visitor: { Program: () => require("node:fs").appendFileSync("compiles.log", "x") } }),
    ],
  };`;
  const files = {
    "package.json": "{}",
    "words.txt": "a b",
    "count.json": "1",
    "data.test.js": `
      import fs from "node:fs";
      import words from "./words.txt" with <type: "words">;
      import count from "./count.json" with <type: "json">;
      test("data", async () => {
        const late = await import("./late.txt", { with: { type: "words" } }).catch(() => "missing");
        fs.writeFileSync("seen.json", JSON.stringify([words, count, late]));
      });`,
  };

  function runJest(project, settings = {}) {
    const all = { cacheDirectory: project.path("../cache"), transformIgnorePatterns: [root], ...settings };
    return project.node([path.join(root, "node_modules/jest/bin/jest.js"), "--config", JSON.stringify(all)]);
  }

  test("inlined files show their edits", () => {
    const project = createProject({ ...files, "babel.config.js": config });
    const seen = () => {
      expect(runJest(project)).toMatchObject({ status: 0 });
      return JSON.parse(project.read("seen.json"));
    };
    expect(seen()).toEqual([["a", "b"], 1, "missing"]);
    project.write("words.txt", "c d");
    project.write("count.json", "2");
    project.write("late.txt", "e");
    expect(seen()).toEqual([["c", "d"], 2, { default: ["e"] }]);
    expect(project.read("compiles.log")).toBe("x");
  });

  test("an edit is an error where only Jest's settings lead to the type", () => {
    const project = createProject({ ...files, "other.config.js": config });
    const transform = { "\\.js$": ["babel-jest", { configFile: "./other.config.js" }] };
    expect(runJest(project, { transform })).toMatchObject({ status: 0 });
    project.write("words.txt", "c d");
    expect(runJest(project, { transform }).stderr).toMatch(/stale-data-file.*words\.txt/);
  });
});
