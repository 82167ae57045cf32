const { compile, nativeRequire } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");

/** The library's modules that give a bundle of `source` any code. */
function bundledModules(source, filename = "main.mjs") {
  const project = createProject({ "out.js": compile(source, { filename }).code });
  const settings = { entryPoints: [project.path("out.js")], bundle: true, write: false, metafile: true, format: "esm" };
  const [{ inputs }] = Object.values(nativeRequire("esbuild").buildSync(settings).metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  const folders = files.flatMap((file) => /library\/(?:js\/|std\/)?(string|regexp|temporal)\b/.exec(file)?.[1] ?? []);
  return [...new Set(folders)].sort();
}

test.each([
  ['import { reverse } from "js:string"; import { tag } from "js:regexp"; use(reverse);', ["string"]],
  ['use(BuiltInModule.import("js:string"));', ["string"]],
  ["use(import(`js:re${name}`));", ["regexp"]],
  ['BuiltInModule.export("js:string", {}); BuiltInModule.freezeModules();', []],
  ["use(typeof BuiltInModule, BuiltInModule.hasModule(name));", []],
  ["use(BuiltInModule.import(name));", ["regexp", "string", "temporal"]],
])("a bundle of %s holds %j", (source, modules) => {
  expect(bundledModules(source)).toEqual(modules);
});

test("a type of a namespace's export adds no import of it", () => {
  const source = 'import * as regexp from "js:regexp"; let tag: typeof regexp.tag; regexp.escape("");';
  expect(compile(source, { filename: "main.ts" }).code).toMatch(/^import \{ escape as \w+ \} from ".*js\/regexp";$/m);
});
