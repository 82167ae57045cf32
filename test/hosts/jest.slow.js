const { spawnSync } = require("node:child_process");
const { toolchains } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { fixtureProject, installWithBabel, twinPackages } = require("./support/fixtures.js");
const { attempt, babelConfig, run, until, whileRunning } = require("./support/tools.js");

const jestConfig = (settings) => ({ "jest.config.json": JSON.stringify({ cacheDirectory: ".cache", ...settings }) });

describe.each(toolchains)("Jest with the preset alone, on Babel $version", (toolchain) => {
  const project = fixtureProject("jest", {
    ...twinPackages("packages"),
    ...jestConfig({
      transform: { "\\.js$": "<rootDir>/node_modules/babel-jest" },
      collectCoverageFrom: ["src/*.js"],
      moduleNameMapper: { "^@/(.*)": "<rootDir>/src/$1" },
    }),
    "babel.config.cjs": `module.exports = (api) => {
      api.assertVersion(${toolchain.version});
      api.cache(true);
      return { presets: ["@demerara/babel-preset"] };
    };`,
  });
  installWithBabel(project, "babel-jest", toolchain);
  let report;
  beforeAll(() => {
    attempt(project, "jest", "-i", "--coverage", "--json", "--outputFile=report.json");
    report = JSON.parse(project.read("report.json"));
  });
  const resultOf = (name) => report.testResults.find((result) => result.name === project.path(name));

  test("passes the tests of what has bitten users of other plugins", () => {
    const { message, assertionResults } = resultOf("pitfalls.test.js");
    expect(message).toBe("");
    expect(assertionResults.map(({ status }) => status)).toEqual(Array(8).fill("passed"));
  });

  test("shows a readable diff of records, at the line and column of the source", () => {
    const { message } = resultOf("failing.test.js");
    expect(message).toMatch(/"id": 1,\n +"lines": \w+ \[\n +\w+ \{\n +- +"tea": 2,\n +\+ +"tea": 3,/);
    expect(message).toContain("failing.test.js:3:42");
  });

  test.each([
    ["src/cart.js", { 1: true, 4: true, 5: false, 7: true }],
    ["src/unused.js", { 3: false, 4: false }],
  ])("covers the lines of %s", (name, expected) => {
    const { statementMap, s: counts } = report.coverageMap[project.path(name)];
    const lines = Object.entries(statementMap).map(([id, { start }]) => [start.line, counts[id] > 0]);
    expect(Object.fromEntries(lines)).toEqual(expected);
  });

  test("counts only the branches and functions that the user wrote", () => {
    const places = (map) => Object.values(map).map(({ loc }) => loc.start.line);
    const [cart, unused] = ["src/cart.js", "src/unused.js"].map((name) => report.coverageMap[project.path(name)]);
    expect([places(cart.branchMap), places(cart.fnMap)]).toEqual([[4], [3]]);
    expect([places(unused.branchMap), places(unused.fnMap)]).toEqual([[], [4]]);
  });
});

describe("an edit to a data file shows", () => {
  const dataProject = () =>
    createProject({
      ...babelConfig(),
      ...jestConfig(),
      ".gitignore": ".cache",
      "data.json": '"first"',
      "notes.txt": "first",
      "data.test.js": `import data from "./data.json" with <type: "json">;
        import notes from "./notes.txt" with { type: "text" };
        test("prints", () => void process.stdout.write("saw " + data + " and " + notes + "\\n"));`,
    });

  test("on the next run, with a warm cache", () => {
    const project = dataProject();
    expect(run(project, "jest").stdout).toBe("saw first and first\n");
    project.write("data.json", '"second"');
    project.write("notes.txt", "second");
    expect(run(project, "jest").stdout).toBe("saw second and second\n");
  });

  test("in watch mode, which finds the test that imports it", async () => {
    const project = dataProject();
    const git = (...command) => expect(spawnSync("git", command, { cwd: project.dir }).status).toBe(0);
    git("init");
    git("add", ".");
    git("-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "--no-gpg-sign", "-m", "Start");
    await whileRunning(project, ["jest", "--watch", "--no-watchman"], async (output) => {
      await until(() => output().includes("No tests found"));
      for (const value of ["second", "third"]) {
        const edit = () => project.write("data.json", `"${value}"`);
        await until(() => output().includes(`saw ${value} and first`), edit);
      }
    });
  });
});
