const fs = require("node:fs");
const path = require("node:path");
const { compile, nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

describe.each(["speed", "size"])('optimized for "%s"', (optimize) => {
  const options = { optimize };

  test("the fixtures give the same results when preset-env compiles them to ES5", () => {
    const fixtures = path.join(__dirname, "fixtures");
    // In the first two preset-env names functions in its own way, and the last has more than one file.
    const differ = /function-names|updates.containers|import-cycle/;
    const names = fs
      .readdirSync(fixtures, { recursive: true })
      .filter((name) => /exec\.js$/.test(name) && !differ.test(name));
    const presets = [[nativeRequire.resolve("@babel/preset-env"), { targets: "ie 11" }]];
    const project = createProject({ "preload.cjs": 'globalThis.assert = require("node:assert/strict");' });
    expect(names.length).toBeGreaterThan(10);
    for (const name of names) {
      project.write("exec.cjs", compile(fs.readFileSync(path.join(fixtures, name), "utf8"), { options, presets }).code);
      const { status, stderr } = project.node(["--require", "./preload.cjs", "exec.cjs"]);
      expect({ name, status, stderr }).toEqual({ name, status: 0, stderr: "" });
    }
  });
});
