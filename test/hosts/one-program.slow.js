const fs = require("node:fs");
const { root } = require("../support/babel.js");
const { bundlers, resultOf, vite } = require("./support/bundlers.js");
const { PROGRAM_RESULT, programProject, REPORT_TEST } = require("./support/program.js");
const { babelConfig, filesIn, run } = require("./support/tools.js");

describe("the program that uses every construct gives the same result", () => {
  test("under demerara run", () => {
    const { stdout } = run(programProject(), "demerara", "run", "src/main.js");
    expect(JSON.parse(stdout)).toEqual(PROGRAM_RESULT);
  });

  test("after demerara build", () => {
    const project = programProject();
    run(project, "demerara", "build", "src", "--out-dir", "dist");
    expect(resultOf(project)).toEqual(PROGRAM_RESULT);
  });

  test("after @babel/cli, without its sources", () => {
    const project = programProject(babelConfig());
    run(project, "babel", "src", "--out-dir", "dist");
    fs.rmSync(project.path("src"), { recursive: true });
    expect(resultOf(project)).toEqual(PROGRAM_RESULT);
    expect(JSON.stringify(filesIn(project, "dist"))).not.toContain(project.dir);
  });

  test.each([
    ["with the preset alone", babelConfig(), []],
    [
      "with preset-env",
      { "babel.config.json": '{ "targets": "node 20", "presets": ["@babel/preset-env", "@demerara/babel-preset"] }' },
      [],
    ],
    ["as native ES modules", babelConfig(), ["--experimental-vm-modules", require.resolve("jest/bin/jest")]],
  ])("under Jest, %s", (_, config, node) => {
    const project = programProject({ ...REPORT_TEST, ...config });
    run(project, ...(node.length > 0 ? node : ["jest"]), "--cacheDirectory=.cache");
    expect(JSON.parse(project.read("result.json"))).toEqual(PROGRAM_RESULT);
  });

  test("under Vitest", () => {
    const project = programProject(REPORT_TEST);
    vite.configure(project);
    run(project, "vitest", "run", "--globals");
    expect(JSON.parse(project.read("result.json"))).toEqual(PROGRAM_RESULT);
  });
});

describe.each(bundlers)("bundled by $name for production", (bundler) => {
  const projects = [programProject(), programProject()];
  beforeAll(() => projects.forEach((project) => bundler.build(project, { minify: true })));

  test("it gives the same result, without its sources", () => {
    fs.rmSync(projects[0].path("src"), { recursive: true });
    expect(resultOf(projects[0])).toEqual(PROGRAM_RESULT);
  });

  test("two builds in different folders are the same, and hold no path of the machine", () => {
    const [first, second] = projects.map((project) => filesIn(project, "dist"));
    expect(second).toEqual(first);
    const text = Object.entries(first).join();
    expect(text).not.toContain(projects[0].dir.slice(1));
    expect(text).not.toContain(root.slice(1) + "/packages");
  });
});
