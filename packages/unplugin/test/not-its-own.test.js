// The plugin leaves alone what its host takes for no script, accepts all that the host does, and keeps source maps.
const fs = require("node:fs");
const { promisify } = require("node:util");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

const plugin = (name) => nativeRequire(`@demerara/unplugin/${name}`)();
/** A condition for a rule. webpack takes no regular expression from a test's realm. */
const has = (part) => nativeRequire("node:vm").runInThisContext("RegExp")(part.replace(".", "\\."));

/** Each builds a project's main.js to a script, out.js, and its map. */
const BUILDS = {
  esbuild({ dir }, settings) {
    const config = { absWorkingDir: dir, entryPoints: ["main.js"], outfile: "out.js", bundle: true, sourcemap: true };
    return nativeRequire("esbuild").build({ ...config, logLevel: "silent", plugins: [plugin("esbuild")], ...settings });
  },
  async webpack({ dir }, rules = []) {
    const output = { path: dir, filename: "out.js", publicPath: "", assetModuleFilename: "assets/[name][ext]" };
    const config = { mode: "none", context: dir, entry: "./main.js", devtool: "source-map", output, module: { rules } };
    const plugins = JSON.stringify(rules).includes("unplugin/loader") ? [] : [plugin("webpack")];
    const stats = await promisify(nativeRequire("webpack"))({ ...config, plugins });
    if (stats.hasErrors()) throw stats.compilation.errors[0];
  },
  async rollup({ path }, others = []) {
    const plugins = [...others, plugin("rollup")];
    const bundle = await nativeRequire("rollup").rollup({ input: path("main.js"), plugins, logLevel: "silent" });
    await bundle.write({ file: path("out.js"), format: "iife", sourcemap: true });
  },
  vite({ dir }, rolldownOptions) {
    const lib = { entry: "main.js", name: "main", formats: ["iife"], fileName: () => "out.js" };
    const config = { root: dir, logLevel: "silent", build: { lib, outDir: ".", rolldownOptions } };
    return nativeRequire("vite").build({ ...config, plugins: [plugin("vite")] });
  },
};

async function printedBy(host, files, settings) {
  const project = createProject(files);
  await BUILDS[host](project, settings);
  const { stdout, stderr } = project.node(["out.js"]);
  return stdout + stderr;
}

describe("a script that the host takes as text stays as it is", () => {
  const SAMPLE = 'import "js:json"; #[1, , 2]; Record';
  const RAW_LOADER = "module.exports = (text) => `export default ${JSON.stringify(text)}`;";

  test.each([
    ["esbuild", "./a.sample.js", { loader: { ".sample.js": "text" } }],
    ["esbuild", "./a.ts", { loader: { ".ts": "text" } }],
    ["esbuild", "./a.svelte", { loader: { ".svelte": "text" } }],
    ["webpack", "./a.sample.js", [{ test: has("sample"), type: "asset/source" }]],
    ["webpack", "./a.ts?text", [{ resourceQuery: has("text"), type: "asset/source" }]],
    ["webpack", "raw-loader!./a.ts", []],
    ["webpack", "./made.js!=!to-text!./a.md", []],
    ["vite", "./a.ts?raw", {}],
    ["vite", "./a.svelte?raw", {}],
    ["vite", "./a.mjs", { moduleTypes: { ".mjs": "text" } }],
  ])("under %s: %s", async (host, specifier, settings) => {
    const text = specifier.includes("svelte") ? `<script>${SAMPLE}</script>` : SAMPLE;
    const files = {
      "main.js": `import text from "${specifier}"; console.log(text);`,
      [/\ba\.[\w.]+/.exec(specifier)[0]]: text,
      "node_modules/raw-loader/index.js": RAW_LOADER,
      "node_modules/to-text/index.js": RAW_LOADER,
    };
    expect(await printedBy(host, files, settings)).toBe(`${text}\n`);
  });
});

test.each([
  ["esbuild", { loader: { ".ts": "file" }, assetNames: "assets/[name]" }],
  ["webpack", [{ test: has(".ts"), type: "asset/resource" }]],
])("under %s, a video that is named as TypeScript keeps its bytes", async (host, settings) => {
  const bytes = Buffer.from([0xef, 0xbb, 0xbf, 0x47, 0xff, 0xfe, ...Buffer.from("#[1]"), 0x80]);
  const project = createProject({ "main.js": 'import url from "./clip.ts"; console.log(url);', "clip.ts": bytes });
  await BUILDS[host](project, settings);
  expect(fs.readFileSync(project.path("assets/clip.ts"))).toEqual(bytes);
});

test.each([
  ["esbuild", "a.es6", "export default #[1] === #[1];", { loader: { ".es6": "js" } }],
  ["esbuild", "a.js", 'export default <string>"a" !in {};', { loader: { ".js": "ts" } }],
  ["vite", "a.mjs", 'export default <string>"a" !in {};', { moduleTypes: { ".mjs": "ts" } }],
])("%s's own settings decide how %s is read", async (host, name, source, settings) => {
  const files = { "main.js": `import value from "./${name}"; console.log(value);`, [name]: source };
  expect(await printedBy(host, files, settings)).toBe("true\n");
});

describe("what esbuild accepts alone, it accepts with the plugin", () => {
  const DECORATOR = "const logged = () => {};";
  const SOURCES = [
    ["a.js", `${DECORATOR} class A { @logged [Symbol.iterator]() {} }`],
    ["a.js", `${DECORATOR} export @logged class A { @logged accessor size = 1; }`],
    ["a.ts", `${DECORATOR} export @logged class A { constructor(@logged size: number) {} }`],
    ["a.ts", `${DECORATOR} class A { @logged! m() {} }`],
    ["a.ts", "namespace N { export const a = 1; } import a = N.a; enum E { A } export = a;"],
    ["a.ts", "declare const ghost: 1; class A { override m() {} abstract n(): void; } export type { Missing };"],
    ["a.js", "with (Math) { var package = 010; } if (!package) return;"],
    ["a.js", "var yield = 1;\n<!-- a comment of old\nif (yield) function late() {}"],
    ["a.js", "{ using nothing = null; } /[\\p{L}--a]/v;"],
  ];

  test.each(SOURCES)("%s: %s", async (name, source) => {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: name === "a.ts" } };
    const build = (text, more) =>
      BUILDS.esbuild(createProject({ "main.js": `require("./${name}");`, [name]: text }), { tsconfigRaw, ...more });
    await build(source, { plugins: [] });
    await expect(build(`// Record\n${source}`)).resolves.toMatchObject({ errors: [] });
    await expect(build(`${source}\n#[1];`)).resolves.toMatchObject({ errors: [] });
  });
});

describe("a lowered file keeps its source map", () => {
  const CODE = 'const pair = #[1];\nthrow new Error("mark" + pair);\n';
  /** The second line comes from the tenth of its source. */
  const MAP = { version: 3, sources: ["../source/a.coffee"], sourcesContent: ["…"], names: [], mappings: "AAAA;AASA" };
  const inline = `data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(MAP)).toString("base64")}`;
  const earlierLoader = `module.exports = function (code) { this.callback(null, code, ${JSON.stringify(MAP)}); };`;
  const earlierPlugin = { name: "earlier", load: (id) => (id.endsWith("/a.js") ? { code: CODE, map: MAP } : null) };

  test.each([
    ["esbuild", "in a comment", `//# sourceMappingURL=${inline}\n`],
    ["esbuild", "in a file", "/*# sourceMappingURL=../maps/a.js.map */"],
    ["webpack", "in a file", "//# sourceMappingURL=../maps/a.js.map"],
    ["webpack", "that it extracts", "//# sourceMappingURL=../maps/a.js.map", [{ extractSourceMap: true }]],
    ["webpack", "from a loader", "", [{ test: has("/a.js"), use: ["@demerara/unplugin/loader", "./earlier.js"] }]],
    ["rollup", "from a plugin", "", [earlierPlugin]],
  ])("under %s, one %s", async (...row) => {
    const [host, , comment, settings] = row;
    const project = createProject({
      "main.js": 'import "./lib/a.js";',
      "lib/a.js": CODE + comment,
      "maps/a.js.map": JSON.stringify(MAP),
      "earlier.js": earlierLoader,
    });
    await BUILDS[host](project, settings);
    const lines = project.read("out.js").split('new Error("mark"')[0].split("\n");
    const place = { line: lines.length, column: lines.at(-1).length };
    const original = originalPositionFor(new TraceMap(project.read("out.js.map")), place);
    expect(original).toMatchObject({ source: expect.stringMatching(/source\/a\.coffee$/), line: 10 });
    expect(project.read("out.js.map")).not.toContain(project.dir);
  });

  test("but a map that cannot be read is no error", async () => {
    const files = { "main.js": "console.log(#[1] === #[1]);\n//# sourceMappingURL=absent.js.map" };
    expect(await printedBy("esbuild", files)).toBe("true\n");
  });
});

test("a component's map leads to the line and column of its script and of its markup", async () => {
  const source = '<b>one</b><script>const pair = #[1], mark = 1;\n</script><i title="late">';
  const project = createProject({ "main.js": 'import "./a.svelte";', "a.svelte": source });
  let code, map;
  const framework = {
    name: "framework",
    transform(text, id) {
      if (!id.endsWith(".svelte")) return null;
      [code, map] = [text, new TraceMap(this.getCombinedSourcemap().toString())];
      return { code: "", map: { mappings: "" } };
    },
  };
  await BUILDS.rollup(project, [framework]);
  const placeOf = (word, text) => {
    const lines = text.slice(0, text.indexOf(word)).split("\n");
    return { line: lines.length, column: lines.at(-1).length };
  };
  for (const word of ["one", "mark", "late"]) {
    expect(originalPositionFor(map, placeOf(word, code))).toMatchObject(placeOf(word, source));
  }
});

describe.each(["rollup", "vite"])("an Astro component under %s", (host) => {
  const compiler = { name: "astro", transform: (_, id) => (id.endsWith(".astro") ? 'console.log("page")' : null) };
  const settings = host === "vite" ? { plugins: [compiler] } : [compiler];
  const withTest = (test) => ({ "main.js": 'import "./page.astro";', "page.astro": `---\nconst is = ${test};\n---\n` });

  test("is left to Astro", async () => {
    expect(await printedBy(host, withTest("!inside && !(a in b)"), settings)).toMatch(/^page\s*$/);
  });

  test.each(["!in", "!instanceof"])("is refused at a `%s`, which Astro would invert", async (operator) => {
    await expect(printedBy(host, withTest(`a ${operator} b`), settings)).rejects.toThrow(/negation-in-astro.*\(2:13\)/);
  });
});
