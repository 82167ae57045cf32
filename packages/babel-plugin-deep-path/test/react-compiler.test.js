const { babel7, nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { EXPECTED, FILES, renderer } = require("./react-compiler/components.js");

test.each(["speed", "size"])('React Compiler memoizes a component with any construct, under "%s"', (optimize) => {
  const project = createProject({ ...FILES, "render.mjs": renderer("./components.mjs") });
  const refusals = [];
  const logEvent = (_, { kind, fnLoc, detail }) =>
    kind === "CompileSuccess" || refusals.push([fnLoc?.start.line, detail?.reason]);
  const { code } = babel7.load("@babel/core").transformFileSync(project.path("components.jsx"), {
    plugins: [[nativeRequire.resolve("babel-plugin-react-compiler"), { logger: { logEvent } }]],
    presets: [
      [nativeRequire.resolve("@demerara/babel-preset"), { optimize }],
      [nativeRequire.resolve("@babel/preset-react"), { runtime: "automatic" }],
    ],
    configFile: false,
  });
  expect(refusals).toEqual([]);

  project.write("components.mjs", code);
  const { stdout, stderr } = project.node(["render.mjs"]);
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual(EXPECTED);
});
