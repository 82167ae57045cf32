// The trial behind the table of `attributeOutput: "auto"` in docs/hosts.md.
const fs = require("node:fs");
const { babel7, compile } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { babelLoader, rollupBabel } = require("./support/bundlers.js");
const { PROGRAM_RESULT, programProject, REPORT_TEST } = require("./support/program.js");
const { attempt, babelConfig } = require("./support/tools.js");

test.each([
  [undefined, "inline"],
  ["@babel/cli", "inline"],
  ["babel-loader", "inline"],
  ["@rollup/plugin-babel", "inline"],
  ["babel-jest", "load"],
  ["@babel/register", "load"],
])('for the caller %s, "auto" is "%s"', (name, output) => {
  const filename = createProject({ "data.json": "1" }).path("main.js");
  const { metadata } = compile('import "./data.json" with <type: "json">;', { filename, caller: name && { name } });
  expect(metadata.dataFiles).toMatchObject([{ output }]);
});

test.each(["inline", "load"])(
  'import() of a JSON string gives only a default in CommonJS output, with "%s"',
  (attributeOutput) => {
    const project = createProject({ "motto.json": '"Sweet"' });
    const source =
      'export {}; import("./motto.json", { with: { type: "json" } }).then((all) => console.log({ ...all }));';
    const presets = [[babel7.load.resolve("@babel/preset-env"), { modules: "commonjs" }]];
    project.write(
      "out.cjs",
      compile(source, { filename: project.path("main.js"), options: { attributeOutput }, presets }).code,
    );
    expect(attempt(project, "out.cjs").output).toBe("{ default: 'Sweet' }\n");
  },
);

/** What a build prints when it is shipped without its sources. */
function shipped(project, ...command) {
  attempt(project, ...command);
  fs.rmSync(project.path("src"), { recursive: true });
  return attempt(project, "dist/main.js").stdout;
}

const bundled = (bundler) => (project, options) => {
  bundler.configure(project, { options });
  return shipped(project, ...bundler.command);
};

function tested(project) {
  project.write("result.json", "");
  attempt(project, "jest", "--cacheDirectory=.cache");
  return project.read("result.json");
}

const TRIALS = [
  ["@babel/cli", ["inline"], (project) => shipped(project, "babel", "src", "--out-dir", "dist")],
  ["babel-jest", ["inline", "load", "standard"], tested],
  ["babel-loader", ["inline"], bundled(babelLoader)],
  ["@rollup/plugin-babel", ["inline"], bundled(rollupBabel)],
];

if (process.env.DEMERARA_LONG) {
  test.each(TRIALS)("under %s, the program is right only with %j", (_, expected, printedBy) => {
    const right = ["inline", "load", "standard"].filter((attributeOutput) => {
      const options = JSON.stringify({ attributeOutput });
      const printed = printedBy(programProject({ ...REPORT_TEST, ...babelConfig(options) }), options);
      return printed.trim() === JSON.stringify(PROGRAM_RESULT);
    });
    expect(right).toEqual(expected);
  });
}
