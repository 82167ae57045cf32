const { promisify } = require("node:util");
const { babel8, nativeRequire } = require("../support/babel.js");
const { createProject } = require("../support/project.js");
const { esbuild, resultOf, vite, webpack, withUnplugin } = require("./support/bundlers.js");
const { fixtureProject, installWithBabel, moduleProject } = require("./support/fixtures.js");
const { PROGRAM_RESULT, programProject } = require("./support/program.js");
const { attempt, run } = require("./support/tools.js");

const entry = (name) => nativeRequire(`@demerara/unplugin/${name}`);

describe.each(withUnplugin)("the plugin for $name", (bundler) => {
  test("leaves TypeScript and JSX to the host, follows its aliases, and bundles a data file once", () => {
    const project = fixtureProject("mixed");
    bundler.build(project, { entry: "src/typed.tsx", alias: { rates: "src/rates.json" } });
    expect(resultOf(project)).toEqual({ element: ["cup", { at: { size: 1 }, lacks: true }], same: [true, true] });
    expect(project.read("dist/main.js").match(/only once in the bundle/g)).toHaveLength(1);
  });

  test.each([
    ["\nconst pair = #[1, , 2];", /main\.js[^]*\[demerara\/tuple-hole\][^]*> 2 \| const pair/],
    ['import bad from "./bad.json" with <type: "json">;', /\[demerara\/invalid-json\].*bad\.json.*line 1, column 3/],
    ['import absent from "./absent.json" with <type: "json">;', /(resolve|find|found).*absent\.json/i],
  ])("fails the build, naming the cause and the place, for %j", (source, expected) => {
    const project = moduleProject({ "src/main.js": source, "src/bad.json": "{ a: 1 }" });
    bundler.configure(project);
    const { status, output } = attempt(project, ...bundler.command);
    expect(output).toMatch(expected);
    expect(status).toBe(1);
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

describe("in a project that does not list the helpers", () => {
  const BUILDS = {
    async webpack({ dir }) {
      const config = { mode: "none", context: dir, entry: "./main.js", output: { path: dir, filename: "out.js" } };
      const stats = await promisify(nativeRequire("webpack"))({ ...config, plugins: [entry("webpack")()] });
      expect(stats.compilation.errors).toEqual([]);
    },
    async rollup({ path }) {
      const bundle = await nativeRequire("rollup").rollup({ input: path("main.js"), plugins: [entry("rollup")()] });
      await bundle.write({ file: path("out.js"), format: "iife" });
    },
    vite({ dir }) {
      const lib = { entry: "main.js", name: "main", formats: ["iife"], fileName: () => "out.js" };
      const config = { root: dir, logLevel: "silent", build: { lib, outDir: "." }, plugins: [entry("vite")()] };
      return nativeRequire("vite").build(config);
    },
    esbuild({ path }) {
      const config = { entryPoints: [path("main.js")], outfile: path("out.js"), bundle: true };
      return nativeRequire("esbuild").build({ ...config, plugins: [entry("esbuild")()] });
    },
  };

  test.each(Object.entries(BUILDS))("%s bundles the plugin's own", async (_, build) => {
    const source = `import { Temporal } from "js:temporal";
      import days from "./days.json" with <type: "json">;
      console.log(String(Temporal.Duration.from(#{ days })));`;
    const project = createProject({ "main.js": source, "days.json": "2" }, { bare: true });
    await build(project);
    expect(run(project, "out.js").stdout).toBe("P2D\n");
  });
});

describe("under Rollup", () => {
  /** What the plugin passes on to the next one. */
  async function passedOn(name, source, options) {
    const project = createProject({ [name]: source, "data.json": "1" });
    let seen;
    const next = { name: "next", transform: (code) => ((seen ??= code), "export default 1;") };
    await nativeRequire("rollup").rollup({ input: project.path(name), plugins: [entry("rollup")(options), next] });
    return seen;
  }

  test.each([
    ["a file with no sign of the syntax, which is not parsed", "main.js", "this is not JavaScript @@"],
    ["a file that only looks like it has some", "main.js", "const  a = c ? d.e : '#[1]' // Record"],
    ["a file that is not a script", "main.md", "#[1]"],
    ["a dependency that has a Record of its own", "node_modules/old/main.js", "Record( {} )"],
  ])("%s is passed on as it is", async (_, name, source) => {
    expect(await passedOn(name, source)).toBe(source);
  });

  test('attributeOutput: "standard" leaves a data file to the bundler', async () => {
    const code = await passedOn("main.js", 'import "./data.json" with <type: "json">;', {
      attributeOutput: "standard",
    });
    expect(code).toBe('import "./data.json" with { type: "json" };');
  });
});

test.each(["webpack", "rollup", "vite", "esbuild"])("the entry /%s refuses a misspelt option at once", (name) => {
  expect(entry(name).default).toBe(entry(name));
  expect(() => entry(name)({ deepPaths: false })).toThrow(/deepPaths.*deepPath\b/);
});
