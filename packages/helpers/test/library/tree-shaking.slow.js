const { gzipSync } = require("node:zlib");
const { resultOf, rollup, vite, webpack } = require("../../../../test/hosts/support/bundlers.js");
const { filesIn, run } = require("../../../../test/hosts/support/tools.js");
const { nativeRequire } = require("../../../../test/support/babel.js");
const { createProject } = require("../../../../test/support/project.js");

/** For each part of the library, text of its own that a minifier keeps. */
const MARKS = {
  apply: "Patch operation",
  assign: "assign cannot copy",
  canonicalize: "canonicalize found",
  canonicalizeText: "canonicalizeText found",
  cooked: "Write cooked",
  createKeys: "function of a public key",
  diff: "diff found a cycle",
  escape: "tnvfr",
  fromHex: "odd length",
  interleave: "interleave takes",
  rawJSON: "rawJSON takes",
  Record: "demerara.records",
  partial: "partial takes",
  patternParser: "Lone quantifier brackets",
  replacer: "replacer takes",
  slice: "slice counts",
  safeEval: "safeEval cannot copy",
  storage: "demerara-kv",
  stringify: "stringify found",
  supportedValuesOf: "Ouagadougou",
  tag: "Write tag",
  Temporal: "PlainYearMonth",
  Variable: "AsyncLocalStorage",
};
const partsIn = (code) => Object.keys(MARKS).filter((part) => code.includes(MARKS[part]));

// esbuild makes chunks only when it is asked to.
const esbuild = {
  name: "esbuild",
  build(project, { minify }) {
    const settings = {
      entryPoints: ["src/main.js"],
      outdir: "dist",
      bundle: true,
      format: "esm",
      splitting: true,
      minify,
    };
    project.write(
      "build.mjs",
      `import demerara from "@demerara/unplugin/esbuild";
      import { build } from "esbuild";
      await build({ ...${JSON.stringify(settings)}, plugins: [demerara()] });`,
    );
    run(project, "build.mjs");
  },
};

/** Bundles a program that prints `expression`, and gives what it prints and the files of the bundle. */
function bundle(bundler, imports, expression) {
  const project = createProject({
    "package.json": '{ "type": "module" }',
    "src/main.js": `${imports}\nconsole.log(JSON.stringify(${expression}));`,
  });
  bundler.build(project, { minify: true });
  const { "main.js": main, ...chunks } = filesIn(project, "dist");
  return { result: resultOf(project), main, chunks: Object.values(chunks) };
}

describe.each([webpack, rollup, vite, esbuild])("$name", (bundler) => {
  test("escape alone is under 1.5 kB, with nothing of tag or Temporal", async () => {
    const { result, main, chunks } = bundle(bundler, 'import { escape } from "js:regexp";', 'escape(".")');
    expect([result, partsIn(main), chunks]).toEqual(["\\.", ["escape"], []]);
    // Rollup has no minifier of its own.
    const { code } = await nativeRequire("esbuild").transform(main, { minify: true, format: "esm" });
    expect(gzipSync(code).length).toBeLessThan(1500);
  });

  test('import("js:temporal") is a chunk of its own', () => {
    const year = '(await import("js:temporal")).Temporal.PlainDate.from("2027-01-01").year';
    const { result, main, chunks } = bundle(bundler, "", year);
    expect([result, partsIn(main), chunks.flatMap(partsIn)]).toEqual([2027, [], ["Temporal"]]);
  });

  test('BuiltInModule.import("js:json") brings in that module alone', () => {
    const { result, main, chunks } = bundle(
      bundler,
      "",
      'BuiltInModule.import("js:json").canonicalize({ b: 1, a: 2 })',
    );
    expect([result, partsIn(main), chunks]).toEqual([
      '{"a":2,"b":1}',
      ["canonicalize", "canonicalizeText", "rawJSON", "Record", "stringify"],
      [],
    ]);
  });

  test("diff, parse and slice bring in nothing else of their modules, and no records", () => {
    const { result, main } = bundle(
      bundler,
      'import { slice } from "js:iterator"; import { parse } from "js:json"; import { diff } from "js:patch";',
      'diff([...slice("ab", 1)], parse("[]"))',
    );
    expect([result, partsIn(main)]).toEqual([[{ op: "remove", path: "/0" }], ["diff", "slice"]]);
  });
});

test("a computed BuiltInModule.import brings in every part, so each mark can be found", () => {
  const { main } = bundle(esbuild, "", 'BuiltInModule.import(["js", "json"].join(":"))');
  expect(partsIn(main)).toEqual(Object.keys(MARKS));
});
