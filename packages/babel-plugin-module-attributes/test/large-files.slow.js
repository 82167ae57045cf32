const fs = require("node:fs");
const { compile } = require("../../../test/support/babel.js");
const { runProgram } = require("../../../test/support/module-formats.js");
const { createProject } = require("../../../test/support/project.js");

test("a JSON file of 20 MB is inlined", () => {
  const rows = Array.from({ length: 200_000 }, (_, id) => `{ "id": ${id}, "text": "${"it's ".padEnd(76, "x")}" }`);
  const json = `[\n${rows.join(",\n")}\n]`;
  const exec = 'import rows from "./rows.json" with <type: "json">; console.log(rows.length, rows.at(-1).id);';
  expect(json.length).toBeGreaterThan(20e6);
  expect(runProgram({ "exec.js": exec, "rows.json": json })).toBe("200000 199999\n");
});

test("JSON may be nested to any depth", () => {
  const exec = `import deep from "./deep.json" with <type: "json">;
    let depth = 0;
    for (let list = deep; list; list = list[0]) depth++;
    console.log(depth);`;
  expect(runProgram({ "exec.js": exec, "deep.json": "[".repeat(100_000) + "]".repeat(100_000) })).toBe("100000\n");
});

describe("a file past the limit", () => {
  const project = createProject({ "huge.bin": "" });
  const filename = project.path("main.mjs");
  beforeAll(() => fs.truncateSync(project.path("huge.bin"), 64 * 2 ** 20 + 1));

  test("fails the build, with the option that reads it", () => {
    expect(() => compile('import huge from "./huge.bin" with <type: "bytes">;', { filename })).toThrow(
      /data-file-too-large.*huge\.bin.*64 MiB.*attributeOutput: "load"/,
    );
  });

  test("is read at run time by import()", () => {
    const source = 'console.log((await import("./huge.bin", { with: { type: "bytes" } })).default.length);';
    project.write("main.mjs", compile(source, { filename }).code);
    expect(project.node(["main.mjs"]).stdout).toBe(`${64 * 2 ** 20 + 1}\n`);
  });
});
