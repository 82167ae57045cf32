// Each bundler's API, in this process. Its command line, watcher and caches are tested in test/hosts.
const { promisify, stripVTControlCharacters } = require("node:util");
const { nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const entry = (name) => nativeRequire(`@demerara/unplugin/${name}`);

/** Each builds a project's main.js to a script, out.js. */
const BUILDS = {
  async webpack({ dir }) {
    const config = { mode: "none", context: dir, entry: "./main.js", output: { path: dir, filename: "out.js" } };
    const stats = await promisify(nativeRequire("webpack"))({ ...config, plugins: [entry("webpack")()] });
    if (stats.hasErrors()) throw stats.compilation.errors[0];
  },
  async rollup({ path }) {
    const bundle = await nativeRequire("rollup").rollup({ input: path("main.js"), plugins: [entry("rollup")()] });
    await bundle.write({ file: path("out.js"), format: "iife" });
  },
  vite({ dir }) {
    const lib = { entry: "main.js", name: "main", formats: ["iife"], fileName: () => "out.js" };
    const config = { root: dir, logLevel: "silent", build: { lib, outDir: "." } };
    return nativeRequire("vite").build({ ...config, plugins: [entry("vite")()] });
  },
  esbuild({ dir }) {
    const config = {
      absWorkingDir: dir,
      entryPoints: ["main.js"],
      outfile: "out.js",
      bundle: true,
      logLevel: "silent",
    };
    return nativeRequire("esbuild").build({ ...config, plugins: [entry("esbuild")()] });
  },
};

describe.each(Object.entries(BUILDS))("the entry /%s", (name, build) => {
  test("brings its own helpers, and builds alike outside the working directory and any package", async () => {
    const files = {
      "main.js": `import { Temporal } from "js:temporal";
        import "./script.js";
        import days from "./days.json" with <type: "json">;
        console.log(String(Temporal.Duration.from(#{ days })));`,
      "script.js": "console.log(#[1] === #[1]);",
      "days.json": "2",
    };
    const [first, second] = [createProject(files, { bare: true }), createProject(files, { bare: true })];
    await build(first);
    await build(second);
    expect(first.node(["out.js"]).stdout).toBe("true\nP2D\n");
    expect(second.read("out.js")).toBe(first.read("out.js"));
  });

  test.each([
    ["\nconst pair = #[1, , 2];", /main\.js.*\[demerara\/tuple-hole\][^]*> 2 \| const pair/],
    ['import bad from "./bad.json" with <type: "json">;', /\[demerara\/invalid-json\].*bad\.json.*line 1, column 3/],
    ['import absent from "./absent.json" with <type: "json">;', /resolve.*absent\.json/i],
  ])("fails the build, naming the cause and the place, for %j", async (source, expected) => {
    const failure = await build(createProject({ "main.js": source, "bad.json": "{ a: 1 }" })).catch((error) => error);
    expect(stripVTControlCharacters(failure.message)).toMatch(expected);
  });

  test("refuses a misspelt option at once", () => {
    expect(() => entry(name)({ deepPaths: false })).toThrow(/deepPaths.*deepPath\b/);
  });

  test("is also its own default export, for a config that was compiled to CommonJS", () => {
    expect(entry(name).default).toBe(entry(name));
  });
});

test.each([[{ version: "5.26.3" }], [undefined]])("a webpack that is too old, %j, is refused by name", (webpack) => {
  expect(() => entry("webpack")().apply({ webpack, options: {} })).toThrow(/old-webpack.*5\.27/);
});

test("without bundling, esbuild leaves a data import in the standard spelling", async () => {
  const { path } = createProject({ "main.js": 'import "./data.json" with <type: "json">;', "data.json": "1" });
  const config = { entryPoints: [path("main.js")], write: false, plugins: [entry("esbuild")()] };
  const { outputFiles } = await nativeRequire("esbuild").build(config);
  expect(outputFiles[0].text).toBe('import "./data.json" with { type: "json" };\n');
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

  test.each([
    ['import "./data.json" with { type: "json" };', { attributeOutput: "standard" }],
    ['import "./data.json" with { type: "json" };', { moduleAttributes: false }],
    ['import "./data.json" with { type: "json", mode: "x" };', { unknownAttributes: "keep" }],
    ['import("./data.json", { with: { type: "json" }, other: effect() });', {}],
  ])("%s is left to the bundler with the options %j", async (source, options) => {
    expect(await passedOn("main.js", source, options)).toBe(source);
  });

  test("TypeScript is passed on with its types, decorators and type imports", async () => {
    const standard = [
      'import type Shape from "./data.json" with { type: "json" };',
      "export class A<T> {\n  constructor(@inject() private readonly shape: Shape) {}\n}",
    ];
    const source = [...standard, 'import("./data.json", { with: { type: "json" } } as const);'].join("\n");
    const expected = [...standard, 'import("./data.json?demerara=json");'].join("\n");
    expect((await passedOn("main.ts", source)).replace(/\s+/g, " ")).toBe(expected.replace(/\s+/g, " "));
  });
});
