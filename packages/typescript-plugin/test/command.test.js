const { spawn } = require("node:child_process");
const fs = require("node:fs");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { root } = require("../../../test/support/babel.js");
const { createProject } = require("../../../test/support/project.js");
const { COMMAND, compilers, QUICK, typescript6 } = require("./support/compilers.js");

const config = (compilerOptions, rest) => ({ compilerOptions: { ...QUICK, ...compilerOptions }, ...rest });
const filesOf = (project) => fs.readdirSync(project.dir).sort();

/** Standard code, with look-alikes of the constructs. */
const STANDARD = {
  "tsconfig.json": config(),
  "a.ts":
    'export const text: number = "#{ a.b: 1 }";\nexport const pick = (a: Record<string, 1>) => a.b ? a.c : a.d.e;\n',
  "b.ts": 'import { missing } from "./a";\r\ndeclare const key: string | undefined;\r\nkey! in missing;\r\n',
};
const MISSPELT = 'const state = { user: { name: "Ada" } };\nexport const next = { ...state, usr.name: "Bo" };\n';

describe.each(compilers)("with TypeScript $version", ({ project, version }) => {
  test.each([
    ["errors", STANDARD, [], 2],
    ["errors, pretty", STANDARD, ["--pretty"], 2],
    ["no errors", { "tsconfig.json": config(), "a.ts": "export {};" }, ["--listFiles"], 0],
    ["a syntax error", { ...STANDARD, "c.ts": "let = = 1;\n" }, [], 2],
    ["a bad config", { "tsconfig.json": '{ "compilerOptions": { "stricter": true, "noLib": 1 }, "files": [] ' }, [], 2],
    ["a missing config", {}, ["-p", "nowhere.json"], 1],
    ["an unknown option", STANDARD, ["--stricter"], 1],
  ])("prints what tsc prints for %s", (_, files, args, status) => {
    const { check, tsc } = project(files);
    const expected = tsc("--noEmit", ...args);
    expect(expected.status).toBe(status);
    expect(check(...args)).toEqual(expected);
  });

  test("is the project's own, also when -p names it from outside", () => {
    const { dir } = project({});
    const { stdout } = createProject().node([COMMAND, "check", "-p", dir, "--version"]);
    expect(stdout).toMatch(`Version ${version}.`);
  });

  test("builds the declarations of referenced projects, and no JavaScript", () => {
    const built = project({
      "lib/tsconfig.json": config({ composite: true, outDir: "out" }),
      "lib/point.ts":
        "export const origin = #{ x: 0, tags: #['a'] };\nexport const moved = { ...{ origin }, origin.x: 1 };\n",
      "tsconfig.json": config({ noEmit: true }, { files: ["main.ts"], references: [{ path: "lib" }] }),
      "main.ts": 'import { moved, origin } from "./lib/point";\n#{ ...origin, tags[0]: moved.origin.x };\n',
    });
    const error = "main.ts(2,20): error TS2322: Type 'number' is not assignable to type 'string'.\n";
    expect(built.check("--build")).toMatchObject({ stdout: error, stderr: "" });
    expect(fs.readdirSync(built.path("lib/out")).sort()).toEqual(["point.d.ts", "tsconfig.tsbuildinfo"]);
    expect(built.read("lib/out/point.d.ts")).not.toMatch(/__demerara|typescript-plugin/);
    expect(built.check()).toMatchObject({ stdout: error, status: 2 });
  });

  test("watches, as a file gains and loses new syntax", async () => {
    const watched = project({ "tsconfig.json": config(), "a.ts": "export const n = 1;\n" });
    const child = spawn(process.execPath, [COMMAND, "check", "--watch", "--preserveWatchOutput"], { cwd: watched.dir });
    const chunks = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
    const nextReport = async () => {
      let report = "";
      while (!report.includes("Watching for file changes")) {
        const { value, done } = await chunks.next();
        if (done) throw new Error(`The watch ended after: ${report}`);
        report += value;
      }
      return report;
    };
    // A rename, so that no watcher sees a half-written file.
    const save = (name, text) => {
      watched.write("saving.tmp", text);
      fs.renameSync(watched.path("saving.tmp"), watched.path(name));
      return nextReport();
    };
    try {
      expect(await nextReport()).toMatch("Found 0 errors");
      expect(await save("a.ts", MISSPELT)).toMatch(/a\.ts\(2,33\): error TS2551[^]*Found 1 error/);
      expect(await save("a.ts", "#[1, , 2];\n")).toMatch(/a\.ts\(1,\d+\): .*tuple-hole[^]*Found 1 error/);
      expect(await save("a.ts", "export const n = 1;\n")).toMatch("Found 0 errors");
    } finally {
      child.kill();
    }
  });
});

const { project } = typescript6;

test("shows the user's line, with the step underlined", () => {
  const checked = project({ "tsconfig.json": config(), "a.ts": `\uFEFF${MISSPELT.replaceAll("\n", "\r\n")}` });
  const { stdout, status } = checked.check("--pretty");
  expect(stripVTControlCharacters(stdout)).toBe(
    `a.ts:2:33 - error TS2551: Property 'usr' does not exist on type '{ user: { name: string; }; }'. Did you mean 'user'?

2 export const next = { ...state, usr.name: "Bo" };
                                  ~~~

  a.ts:1:17
    1 const state = { user: { name: "Ada" } };
                      ~~~~~~~~~~~~~~~~~~~~~
    'user' is declared here.


Found 1 error in a.ts:2

`,
  );
  expect(status).toBe(2);
  expect(filesOf(checked)).toEqual(["a.ts", "node_modules", "tsconfig.json"]);
});

test("reports Demerara's compile errors, and syntax errors beside new syntax", () => {
  const files = {
    "ambiguous.ts": 'export const a = "k"!in {};\n',
    "dangling.ts": "export const a = { ...{}, user. };\n",
    "deep.ts": `export const a = ${"#[".repeat(101)}${"]".repeat(101)};\n`,
    "early.ts": "export const a = {\n  user.name: 1,\n  ...{},\n};\n",
    "named.ts": 'import { a } from "./a.txt" with { type: "text" };\n',
    "ordinary.ts": "export const a = { ...#{}, b.c: (1 +) };\n",
  };
  const { stdout, status } = project({ "tsconfig.json": config(), ...files }).check();
  expect(stdout.trimEnd().split("\n")).toEqual([
    expect.stringContaining("ambiguous.ts(1,21): error TS990001: [demerara/ambiguous-negation] "),
    "dangling.ts(1,32): error TS1003: Identifier expected.",
    expect.stringContaining("deep.ts(1,218): error TS990001: [demerara/nesting-too-deep] "),
    expect.stringMatching(/^early\.ts\(2,3\): error TS990001: \[demerara\/path-before-spread\] .* after the spread\.$/),
    expect.stringContaining("named.ts(1,10): error TS990001: [demerara/named-data-import] "),
    "ordinary.ts(1,37): error TS1109: Expression expected.",
  ]);
  expect(status).toBe(2);
});

test("gives the same errors from a warm incremental build, and trusts none that tsc made", () => {
  const files = { "a.ts": MISSPELT, "b.ts": 'import { reverse } from "js:string";\nreverse("");\n' };
  const { check, tsc } = project({ "tsconfig.json": config({ incremental: true }), ...files });
  expect(tsc("--noEmit").stdout).toMatch("a.ts(2,36): error TS1005");
  const cold = check("--pretty");
  expect(cold.stdout).toMatch(/TS2551[^]*usr\.name[^]*Found 1 error/);
  expect(check("--pretty").stdout).toBe(cold.stdout);
});

test("places errors about declarations in the source", () => {
  const source = "#[1];\nexport const make = () => class { private secret = 1; };\n";
  const { stdout } = project({ "tsconfig.json": config({ declaration: true }), "a.ts": source }).check();
  expect(stdout).toMatch(/^a\.ts\(2,14\): error TS4094/);
});

test("refuses a TypeScript that it does not support", () => {
  const old = createProject({ "node_modules/typescript/package.json": '{ "version": "4.9.5" }' });
  expect(old.node([COMMAND, "check"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs TypeScript 5\.9 or 6, but .* is 4\.9\.5/),
  });
});

test("is clean on the example project", () => {
  const example = path.join(root, "examples/typescript");
  const { stdout, status } = createProject().node([COMMAND, "check", "-p", example, "--listFiles"]);
  expect(stdout).toMatch("src/booking.ts");
  expect(stdout).not.toMatch("error TS");
  expect(status).toBe(0);
});
