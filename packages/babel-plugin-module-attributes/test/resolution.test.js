const fs = require("node:fs");
const path = require("node:path");
const { compile, nativeRequire, root } = require("../../../test/support/babel.js");
const { runProgram } = require("../../../test/support/module-formats.js");
const { createProject } = require("../../../test/support/project.js");

const PACKAGES = {
  "node_modules/plain/package.json": '{ "name": "plain" }',
  "node_modules/plain/data.json": "[]",
  "node_modules/@scope/mapped/package.json": JSON.stringify({
    name: "@scope/mapped",
    exports: {
      ".": "./data.json",
      "./words/*": "./lib/*.txt",
      "./host": { browser: "./lib/browser.txt", import: "./lib/import.txt", require: "./lib/require.txt" },
    },
  }),
  "node_modules/@scope/mapped/data.json": "[]",
  "node_modules/@scope/mapped/lib/browser.txt": "for a browser",
  "node_modules/@scope/mapped/lib/import.txt": "for import",
  "node_modules/@scope/mapped/lib/require.txt": "for require",
};

describe.each(["inline", "load"])("%s", (attributeOutput) => {
  test.each([
    ["module", "for import"],
    ["commonjs", "for require"],
  ])("packages, their exports and #imports resolve in the format %s", (format, byCondition) => {
    const manifest = { name: "app", type: format, imports: { "#own": "./own.json" }, exports: "./own.json" };
    const exec = `
      import plain from "plain/data.json" with <type: "json">;
      import byPath from "../node_modules/plain/data.json" with <type: "json">;
      import mapped from "@scope/mapped" with <type: "json">;
      import pattern from "@scope/mapped/words/browser" with <type: "text">;
      import host from "@scope/mapped/host" with <type: "text">;
      import own from "#own" with <type: "json">;
      import self from "app" with <type: "json">;
      console.log(JSON.stringify([plain === byPath, plain === mapped, own === self, pattern, host]));`;
    const files = { ...PACKAGES, "package.json": JSON.stringify(manifest), "own.json": "[]", "src/exec.js": exec };
    const printed = runProgram(files, { format, options: { attributeOutput } });
    expect(JSON.parse(printed)).toEqual([true, false, true, "for a browser", byCondition]);
  });
});

test("a file that a package does not export is left to the host", () => {
  const filename = createProject(PACKAGES).path("main.js");
  const source = 'import data from "@scope/mapped/data.json" with { type: "json" };';
  expect(compile(source, { filename }).code).toBe(source);
});

test("what is left to the host does not run when it becomes CommonJS", () => {
  const exec = `
    import source from "./script.js" with <type: "text">;
    import list from "./list.json" with <type: "json">;
    import("./script.js", { with: { type: "json" } })
      .catch(({ name }) => console.log(source, name, list === require("./list.json")));`;
  const files = { "exec.js": exec, "script.js": "process.exit(1)", "list.json": "[]" };
  const options = { attributeOutput: "standard", raw: ["script.js"] };
  expect(runProgram(files, { format: "commonjs", options })).toBe("process.exit(1) SyntaxError true\n");
});

test("webpack's web target takes the browser's file", () => {
  const filename = createProject(PACKAGES).path("main.js");
  const caller = { name: "babel-loader", target: "web" };
  const { code } = compile('import host from "@scope/mapped/host" with <type: "text">;', { filename, caller });
  expect(code).toContain("for a browser");
});

describe("the key of an instance", () => {
  const compiled = (project, name = "data.json") => {
    const source = `export { default } from "./${name}" with <type: "json">;`;
    return compile(source, { filename: project.path("main.js"), cwd: project.dir }).code;
  };
  const packageOf = (manifest) => createProject({ "package.json": JSON.stringify(manifest), "data.json": "[]" });

  test.each([[{ name: "one" }], [{}]])("is the same in any folder, with the manifest %j", (manifest) => {
    expect(compiled(packageOf(manifest))).toBe(compiled(packageOf(manifest)));
  });

  test("tells apart equal files of packages and versions that were built apart", () => {
    const manifests = [{ name: "one" }, { name: "two" }, { name: "one", version: "2.0.0" }];
    expect(new Set(manifests.map((manifest) => compiled(packageOf(manifest)))).size).toBe(3);
  });

  test("is that of the file behind a link", () => {
    const project = packageOf({});
    fs.symlinkSync("data.json", project.path("link.json"));
    expect(compiled(project, "link.json")).toBe(compiled(project));
  });
});

describe("cli-spinners", () => {
  const folder = path.join(root, "node_modules/cli-spinners");
  const files = Object.fromEntries(
    ["index.js", "spinners.json"].map((name) => [name, fs.readFileSync(path.join(folder, name))]),
  );
  const exec = `
    import spinners, { randomSpinner } from "./index.js";
    assert(Object.values(spinners).includes(randomSpinner()));
    console.log(JSON.stringify(spinners));`;

  test.each([
    ["inline", "module"],
    ["inline", "commonjs"],
    ["load", "module"],
    ["load", "commonjs"],
    ["standard", "module"],
  ])("gives the values that it has on Node alone: %s, in the format %s", (attributeOutput, format) => {
    const printed = runProgram({ ...files, "exec.js": exec }, { format, options: { attributeOutput } });
    expect(printed).toBe(`${JSON.stringify(nativeRequire("cli-spinners").default)}\n`);
  });
});
