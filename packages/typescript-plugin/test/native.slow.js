// On TypeScript 7 the command is our own code over the API, so each of its branches is held against the real `tsc`.
const fs = require("node:fs");
const { STANDARD } = require("./suites/command.js");
const { config, typescript7 } = require("./support/compilers.js");

const WRONG = "export const wrong: string = 1;\n";
const solution = (lib, options = {}) => ({
  "lib/tsconfig.json": config({ composite: true, outDir: "out", emitDeclarationOnly: true, ...options }),
  "lib/a.ts": lib,
  "app/tsconfig.json": config({ noEmit: true }, { references: [{ path: "../lib" }] }),
  "app/main.ts": 'import { wrong } from "../lib/a";\nexport const main: number = wrong;\n',
  "tsconfig.json": { files: [], references: [{ path: "app" }, { path: "lib" }] },
});
const CYCLE = { "lib/tsconfig.json": config({ composite: true }, { references: [{ path: "../app" }] }) };

test.each([
  ["named files", { "a.ts": WRONG }, ["a.ts", "--lib", "es5"]],
  ["named files beside a config", STANDARD, ["a.ts"]],
  ["named files and --ignoreConfig", STANDARD, ["a.ts", "--ignoreConfig", "--lib", "es5"]],
  ["named files and -p", STANDARD, ["a.ts", "-p", "."]],
  ["no config", {}, []],
  ["a base config that is no JSON", { "tsconfig.json": { extends: "./b.json" }, "b.json": "{", "a.ts": "" }, []],
  ["no inputs", { "tsconfig.json": {} }, ["--pretty"]],
  ["options that clash", { ...STANDARD, "tsconfig.json": config({ declarationMap: true }) }, ["--pretty"]],
  ["a missing type library", STANDARD, ["--types", "nothing"]],
  ["an option that is unset", { ...STANDARD, "tsconfig.json": config({ types: ["nothing"] }) }, ["--types", "null"]],
  ["errors in one file", { ...STANDARD, "b.ts": "" }, ["--pretty"]],
  ["several checkers", { ...STANDARD, "c.ts": WRONG, "d.ts": WRONG }, ["--checkers", "3", "--pretty"]],
  ["a missing global type", { ...STANDARD, "c.ts": "using a = null;\nexport {};\n" }, ["--checkers", "2"]],
  ["no library", STANDARD, ["--lib", "null", "--noLib"]],
  ["--noCheck", STANDARD, ["--noCheck"]],
  ["--quiet", STANDARD, ["--quiet"]],
  ["--listFilesOnly", STANDARD, ["--listFilesOnly"]],
  ["--noEmitOnError", STANDARD, ["--noEmitOnError"]],
  ["--showConfig", STANDARD, ["--showConfig"]],
  ["a reference that is not built", solution(WRONG), ["-p", "app"]],
  ["a build", solution(WRONG), ["-b", "--pretty"]],
  ["a build that stops", solution(WRONG), ["-b", "--stopBuildOnErrors"]],
  ["a build with no output on error", solution(WRONG, { noEmitOnError: true }), ["-b", "app"]],
  ["a dry build", solution(WRONG), ["-b", "--dry"]],
  ["a build of a missing project", solution(WRONG), ["-b", "nowhere"]],
  ["a build with a cycle", { ...solution(WRONG), ...CYCLE }, ["-b"]],
  ["a build with a flag that it does not take", solution(WRONG), ["-b", "--strict"]],
])("prints what tsc prints for %s", (_, files, args) => {
  const [ours, theirs] = [typescript7.project(files), typescript7.project(files)];
  const comparable = ({ dir }, { stdout, ...rest }) => ({
    ...rest,
    stdout: stdout.replaceAll(dir, "").replace(/\d\d:\d\d:\d\d [AP]M/g, "TIME"),
  });
  const expected = theirs.tsc(...(args[0] === "-b" ? args : ["--noEmit", ...args]));
  expect(comparable(ours, ours.check(...args))).toEqual(comparable(theirs, expected));
});

test("builds again only the projects whose inputs or outputs have changed", () => {
  const { check, write, path } = typescript7.project(solution("export const wrong = #[1][0];\n"));
  const isRebuilt = (...args) => check("-b", "lib", "--verbose", ...args).stdout.includes("Building project");
  expect([isRebuilt(), isRebuilt(), isRebuilt("--force")]).toEqual([true, false, true]);
  write("lib/a.ts", "export const wrong = #[2][0];\n");
  expect([isRebuilt(), isRebuilt()]).toEqual([true, false]);
  fs.rmSync(path("lib/out/a.d.ts"));
  expect(isRebuilt()).toBe(true);
  expect(check("-b", "--clean").status).toBe(0);
  expect(fs.readdirSync(path("lib/out"))).toEqual([]);
});
