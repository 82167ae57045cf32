const fs = require("node:fs");
const { originalPositionFor, TraceMap } = require("@jridgewell/trace-mapping");
const { config } = require("../support/compilers.js");
const { plantedFaults, reportedFaults } = require("../support/faults.js");

const LIBRARY = {
  "src/points.ts": `import type { RecordOf } from "js:record-tuple";

/** As in \`import { Tuple } from "js:record-tuple"\`. */
export const origin = #{ x: 0, tags: #["a"] }, afterOrigin = 1;
export const unit: RecordOf<{ x: number }> = #{ x: 1 };
export const moved = origin.{ x += 1 };
export const make: typeof Tuple = Tuple;
export type Name = "js:string";
`,
  "src/plain.ts": `import { origin } from "./points.js";

export const tags = origin.tags.map((tag) => tag.length);
export default function plain() {}
`,
  "src/index.ts": `import { Temporal } from "std:temporal";
import notice from "./notice.txt" with <type: "text">;

export * from "./points.js";
export ** from "./plain.js";
export { reverse } from "js:string";
export { default as logo } from "./logo.png" with { type: "bytes" };
export * as page from "./page.txt" with { type: "text" };
export { notice };
export const today = Temporal.Now.plainDateISO();
export const load = () => import("./notice.txt", { with: { type: "text" } });
export const keys = (await import("js:module-keys")).createKeys();
`,
};

const CONSUMER = `import * as library from "../out/index.js";

export const name: library.Name = "js:string";
library.plain();
${[
  "origin.x",
  "unit.x",
  "moved.tags[0]",
  "make(1)",
  "tags[0]",
  "reverse('')",
  "logo",
  "page.default",
  "notice",
  "today.day",
  "keys.box",
]
  .map((member) => `void (library.${member} satisfies null);\n//${" ".repeat(member.length + 13)}^ TS1360`)
  .join("\n")}
void ((await library.load()).default satisfies null);
//                                   ^ TS1360
`;

/** A project in which nothing is let off: not the library's declarations, and not those of the helpers. */
const STRICT = {
  module: "nodenext",
  target: "esnext",
  lib: ["esnext"],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

function testDeclarations({ version, project }) {
  describe(`the declarations of TypeScript ${version}`, () => {
    let library;
    let outcome;
    beforeAll(() => {
      const options = { ...STRICT, rootDir: "src", outDir: "out", declarationMap: true, noEmit: true };
      library = project({
        ...LIBRARY,
        "package.json": { type: "module" },
        "tsconfig.json": config(options, { include: ["src"] }),
        "consumer/tsconfig.json": config({ ...STRICT, noEmit: true }),
        "consumer/main.ts": CONSUMER,
      });
      outcome = library.check("--emitDeclarationOnly");
    });

    test("are written with their maps, and with no JavaScript", () => {
      expect(outcome).toEqual({ status: 0, stdout: "", stderr: "" });
      const names = ["index", "plain", "points"].flatMap((name) => [`${name}.d.ts`, `${name}.d.ts.map`]);
      expect(fs.readdirSync(library.path("out"))).toEqual(names);
      const points = library.read("out/points.d.ts");
      expect(points).toContain('/** As in `import { Tuple } from "js:record-tuple"`. */');
      expect(points + library.read("out/plain.d.ts") + library.read("out/index.d.ts")).not.toMatch(
        /__demerara|demerara:|dist|reference/,
      );
    });

    test("give plain tsc the real types", () => {
      const places = (faults) => faults.map(({ line, code }) => ({ line, code }));
      const { stdout } = library.tsc("-p", "consumer");
      expect(stdout).not.toMatch(/'any'|\.d\.ts/);
      expect(places(reportedFaults(stdout))).toEqual(places(plantedFaults(CONSUMER)));
    });

    test.each(["origin", "afterOrigin", "unit", "moved"])("lead back to %s in the source", (name) => {
      const placeIn = (text) => {
        const lines = text.slice(0, text.search(new RegExp(`\\b${name}\\b`))).split("\n");
        return { line: lines.length, column: lines.at(-1).length };
      };
      const map = new TraceMap(library.read("out/points.d.ts.map"));
      expect(originalPositionFor(map, placeIn(library.read("out/points.d.ts")))).toMatchObject({
        source: "../src/points.ts",
        ...placeIn(LIBRARY["src/points.ts"]),
      });
    });
  });

  test(`TypeScript ${version} holds declarations back for a real error alone`, () => {
    const { check, write, path } = project({
      "tsconfig.json": config({ noEmitOnError: true }),
      "a.ts": "export const a = { ...{ b: new Map([['c', { d: 1 }]]) }, b.c.d: '' };\n",
    });
    expect(check("--emitDeclarationOnly")).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.ts.*TS2322.*\n$/),
    });
    expect(fs.existsSync(path("a.d.ts"))).toBe(false);
    write("a.ts", "export const a = { ...{ b: new Map([['c', { d: 1 }]]) }, b.c.d: 2 };\n");
    expect(check("--emitDeclarationOnly")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(fs.existsSync(path("a.d.ts"))).toBe(true);
  });

  test.each([
    ["the project's config", { "tsconfig.json": config({ noEmit: true }, { exclude: ["src/*.test.ts"] }) }, []],
    ["no config", {}, ["a.test.d.ts", "a.test.d.ts.map"]],
  ])(`TypeScript ${version} writes declarations beside a build, with %s`, (_, files, extra) => {
    const { node, path, read } = project({
      ...files,
      "src/a.ts": "export const a = #[LIMIT];\n",
      "src/a.test.ts": "export {};\n",
      "src/limit.d.ts": "declare const LIMIT: number;\n",
    });
    const request = {
      files: ["a.ts", "a.test.ts", "a.json"].map((name) => path(`src/${name}`)),
      rootDir: path("src"),
      outDir: path("out"),
    };
    const script = `require("@demerara/typescript-plugin/declarations").emitDeclarations(${JSON.stringify(request)}).then(console.log)`;
    expect(node(["--eval", script])).toMatchObject({ stdout: "0\n", stderr: "" });
    expect(fs.readdirSync(path("out"))).toEqual(["a.d.ts", "a.d.ts.map", ...extra]);
    expect(read("out/a.d.ts")).toMatch(/a: import\("@demerara\/helpers\/[^"]+"\)\.TupleOf<\[number\]>/);
  });
}

module.exports = { testDeclarations };
