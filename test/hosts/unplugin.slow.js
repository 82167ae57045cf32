const { babel8 } = require("../support/babel.js");
const { esbuild, resultOf, vite, webpack, withUnplugin } = require("./support/bundlers.js");
const { fixtureProject, installWithBabel, moduleProject } = require("./support/fixtures.js");
const { PROGRAM_RESULT, programProject } = require("./support/program.js");
const { filesIn, run } = require("./support/tools.js");

describe.each(withUnplugin)("the plugin for $name", (bundler) => {
  test("leaves TypeScript and JSX to the host, follows its aliases, and bundles a data file once", () => {
    const project = fixtureProject("mixed");
    const options = '{ modules: { "js:again": "./src/again.js" } }';
    bundler.build(project, { entry: "src/typed.tsx", alias: { rates: "src/rates.json" }, options });
    expect(resultOf(project)).toEqual({ element: ["cup", { at: { size: 1 }, lacks: true }], same: [true, true] });
    expect(project.read("dist/main.js").match(/only once in the bundle/g)).toHaveLength(1);
  });
});

test.each([webpack, vite, esbuild])(
  "$name bundles the files that a template may name, and files with odd names",
  (bundler) => {
    const project = moduleProject({
      "src/main.js": `import odd from "./it's 100% (é).txt" with <type: "text">;
      const words = (name) => import(\`./words/\${name}.txt\`, { with: { type: "text" } });
      Promise.all(["en", "fr"].map(words)).then((all) => console.log(JSON.stringify([odd, ...all.map((one) => one.default)])));`,
      "src/it's 100% (é).txt": "odd",
      "src/words/en.txt": "tea",
      "src/words/fr.txt": "thé",
    });
    bundler.build(project);
    expect(resultOf(project)).toEqual(["odd", "tea", "thé"]);
  },
);

test("the plugin works on Babel 8", () => {
  const project = programProject();
  installWithBabel(project, "@demerara/unplugin", babel8);
  esbuild.build(project);
  expect(resultOf(project)).toEqual(PROGRAM_RESULT);
});

test("Vite lowers the source of a worker", () => {
  const project = moduleProject({
    "src/main.js": 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });',
    "src/worker.js": 'import name from "./name.txt" with <type: "text">; console.log(#[name] === #["tea"]);',
    "src/name.txt": "tea",
  });
  vite.build(project);
  const [worker] = Object.keys(filesIn(project, "dist/assets"));
  expect(run(project, `dist/assets/${worker}`).stdout).toBe("true\n");
});
