const fs = require("node:fs");
const { stripVTControlCharacters } = require("node:util");
const { createProject } = require("../../../../test/support/project.js");
const { COMMAND, config } = require("../support/compilers.js");
const { watching } = require("../support/watching.js");

const filesOf = (project) => fs.readdirSync(project.dir).sort();

/** Standard code, with look-alikes of the constructs. */
const STANDARD = {
  "tsconfig.json": config(),
  "a.ts":
    'export const text: number = "#{ a.b: 1 }";\nexport const pick = (a: Record<string, 1>) => a.b ? a.c : a.d.e;\n',
  "b.ts": 'import { missing } from "./a";\r\ndeclare const key: string | undefined;\r\n(key!) in missing;\r\n',
};
const MISSPELT = 'const state = { user: { name: "Ada" } };\nexport const next = { ...state, usr.name: "Bo" };\n';

/** `demerara check` is the same command on every TypeScript. */
function testCommand({ project, version }) {
  test.each([
    ["errors", STANDARD, [], true],
    ["errors, pretty", STANDARD, ["--pretty"], true],
    ["no errors", { "tsconfig.json": config(), "a.ts": "export {};" }, ["--listFiles"], false],
    ["a syntax error", { ...STANDARD, "c.ts": "let = = 1;\n" }, [], true],
    [
      "a bad config",
      { "tsconfig.json": '{ "compilerOptions": { "stricter": true, "noLib": 1 }, "files": [] ' },
      [],
      true,
    ],
    ["a missing config", {}, ["-p", "nowhere.json"], true],
    ["an unknown option", STANDARD, ["--stricter"], true],
  ])("prints what tsc prints for %s", (_, files, args, fails) => {
    const { check, tsc } = project(files);
    const expected = tsc("--noEmit", ...args);
    expect(expected.status > 0).toBe(fails);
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
    const { nextReport, save, stop } = watching(watched);
    try {
      expect(await nextReport()).toMatch("Found 0 errors");
      expect(await save("a.ts", MISSPELT)).toMatch(/a\.ts\(2,33\): error TS2551[^]*Found 1 error/);
      expect(await save("a.ts", "#[1, , 2];\n")).toMatch(/a\.ts\(1,\d+\): .*tuple-hole[^]*Found 1 error/);
      expect(await save("a.ts", "export const n = 1;\n")).toMatch("Found 0 errors");
      expect(await save("new.ts", MISSPELT)).toMatch(/new\.ts\(2,33\): error TS2551[^]*Found 1 error/);
    } finally {
      await stop();
    }
  });

  test("shows the user's line, with the step underlined", () => {
    const checked = project({ "tsconfig.json": config(), "a.ts": `\uFEFF${MISSPELT.replaceAll("\n", "\r\n")}` });
    const { stdout, status } = checked.check("--pretty");
    const related = "'user' is declared here.";
    expect(stripVTControlCharacters(stdout)).toBe(
      `a.ts:2:33 - error TS2551: Property 'usr' does not exist on type '{ user: { name: string; }; }'. Did you mean 'user'?

2 export const next = { ...state, usr.name: "Bo" };
                                  ~~~

  a.ts:1:17${version === "7" ? ` - ${related}` : ""}
    1 const state = { user: { name: "Ada" } };
                      ~~~~~~~~~~~~~~~~~~~~~${version === "7" ? "" : `\n    ${related}`}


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
      expect.stringMatching(
        /^early\.ts\(2,3\): error TS990001: \[demerara\/path-before-spread\] .* after the spread\.$/,
      ),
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

  test("places errors after CRLF and astral characters", () => {
    const source = `// 😀\r\nconst s = { a: { b: "😀" } };\r\n"😀😀"; export const n = s.{ a.b: "😀", a.{ b: 1 } }, m: 1 = #["😀"];\r\n`;
    const { stdout } = project({ "tsconfig.json": config(), "a.ts": source }).check();
    const line = source.split("\r\n")[2];
    const places = [line.indexOf("b: 1"), line.indexOf("m: 1")].map((index) => `a.ts(3,${index + 1}): error TS2322`);
    expect(stdout.match(/^a.*?TS\d+/gm)).toEqual(places);
  });

  test("warns of `a! in b`, and passes", () => {
    const source = "declare const key: string | undefined;\nexport const has = key! in {};\n";
    const { stdout, status } = project({ "tsconfig.json": config(), "a.ts": source }).check();
    expect(stdout).toMatch(/^a\.ts\(2,23\): warning TS990002: \[demerara\/assertion-before-operator\] .*\n$/);
    expect(status).toBe(0);
  });

  test("takes the flags over the config", () => {
    const files = { "tsconfig.json": config(), "a.ts": "export const f = (s) => s.{ a.b: 1 };\n" };
    expect(project(files).check("--strict", "false")).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("watches a build", async () => {
    const watched = project({
      "lib/tsconfig.json": config({ composite: true, outDir: "out" }),
      "lib/point.ts": "export const origin = #{ x: 0 };\n",
      "tsconfig.json": config({ noEmit: true }, { files: ["main.ts"], references: [{ path: "lib" }] }),
      "main.ts": 'import { origin } from "./lib/point";\nexport const moved = origin.{ x: 1 };\n',
    });
    const { nextReport, save, stop } = watching(watched, "--build");
    try {
      expect(await nextReport()).toMatch("Found 0 errors");
      const report = await save("lib/point.ts", 'export const origin = #{ x: "" };\n');
      expect(report).toMatch(/main\.ts\(2,31\): error TS2322[^]*Found 1 error/);
    } finally {
      await stop();
    }
  });
}

module.exports = { MISSPELT, STANDARD, testCommand };
