const fs = require("node:fs");
const { createCommandProject, eventually, printed } = require("./command.js");

const build = (project, source = "src", outDir = "out", ...flags) =>
  project.demerara("build", source, "--out-dir", outDir, ...flags);
const list = (project, folder) => fs.readdirSync(project.path(folder), { recursive: true }).sort();

test("compiles sources, copies the rest, and keeps a script executable", () => {
  const project = createCommandProject({
    "src/tool.ts": "#!/usr/bin/env node\nconsole.log(1 as number);",
    "src/a/types.d.ts": "declare const a: 1;",
    "src/a/image.png": Buffer.from([0xff, 0]),
    "src/.env": "",
    "src/node_modules/p/index.js": "",
  });
  fs.chmodSync(project.path("src/tool.ts"), 0o755);
  fs.symlinkSync("..", project.path("src/a/loop"));
  expect(printed(build(project))).toBe("Compiled 1 file and copied 2 to out.");
  expect(list(project, "out")).toEqual(["a", "a/image.png", "a/types.d.ts", "tool.js"]);
  expect(fs.readFileSync(project.path("out/a/image.png"))).toEqual(Buffer.from([0xff, 0]));
  expect(project.read("out/tool.js")).toBe("#!/usr/bin/env node\nconsole.log(1);\n");
  expect(fs.statSync(project.path("out/tool.js")).mode & 0o100).toBe(0o100);
});

test("reports every failing file, builds the others, and keeps the old output of those that fail", () => {
  const project = createCommandProject({
    "src/a.js": "#[,];",
    "src/b.ts": "\nlet = = 1;",
    "src/c.js": "1;",
    "src/d.js": "",
    "src/d.ts": "",
    "src/e.ts": 'import "../outside";',
    "outside.ts": "",
    "out/a.js": "old",
  });
  const { status, stdout, stderr } = build(project);
  expect(stderr).toMatch(/a\.js: \[demerara\/[^]*b\.ts: [^]*> 2 \|[^]*output-collision[^]*import-outside-build/);
  expect({ status, stdout }).toEqual({ status: 1, stdout: "Compiled 1 file and copied 0 to out. 5 errors.\n" });
  expect(list(project, "out")).toEqual(["a.js", "c.js"]);
  expect(project.read("out/a.js")).toBe("old");
});

test.each(["main.js", "main.ts"])("--source-maps leads back to %s", (name) => {
  const project = createCommandProject({ [`src/${name}`]: "\n\n#[1];  throw new Error();" }, { bare: false });
  printed(build(project, "src", "out", "--source-maps"));
  const { stderr } = project.node(["--enable-source-maps", "out/main.js"]);
  expect(stderr).toContain(`${project.path(`src/${name}`)}:3:14`);
  expect(project.read("out/main.js.map")).not.toContain(project.dir);
});

test("says so when the output will not find the helpers", () => {
  const { status, stderr } = build(createCommandProject({ "src/a.js": "#[1];" }));
  expect(stderr).toContain("imports @demerara/helpers, which Node will not find from out");
  expect(status).toBe(0);
});

test("an import of plain JavaScript outside the folder still finds it", () => {
  const project = createCommandProject({ "src/a.js": 'console.log(require("../b"));', "b.js": "module.exports = 1;" });
  printed(build(project, "src", "deep/out"));
  expect(printed(project.node(["deep/out/a.js"]))).toBe("1");
});

test.each(["load", "standard"])("with the output %s, data is found by an alias and outside the folder", (output) => {
  const project = createCommandProject(
    {
      "babel.config.json": JSON.stringify({ presets: [["@demerara/babel-preset", { attributeOutput: output }]] }),
      "jsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      "src/main.mjs": `
        import a from "./a.json" with { type: "json" };
        import aliased from "@/a.json" with { type: "json" };
        import b from "../b.json" with { type: "json" };
        console.log(a === aliased, b);`,
      "src/a.json": "[]",
      "b.json": "2",
    },
    { bare: false },
  );
  printed(build(project, "src", "deep/out"));
  expect(printed(project.node(["deep/out/main.mjs"]))).toBe("true 2");
});

test("output in a package of another type says its own", () => {
  const project = createCommandProject({
    "package.json": '{ "type": "commonjs" }',
    "app/package.json": '{ "type": "module" }',
    "app/src/a.js": "console.log(await 1);",
    "taken/package.json": '{ "name": "taken" }',
  });
  printed(build(project, "app/src"));
  expect(printed(project.node(["out/a.js"]))).toBe("1");
  expect(build(project, "app/src", "taken").stderr).toContain("[demerara/output-package-type]");
  expect(project.read("taken/package.json")).toBe('{ "name": "taken" }');
});

describe("never overwrites a source", () => {
  test.each([
    ["in an output folder inside the sources", "src", "src/lib", "src/lib/a.js"],
    ["in an output folder around the sources", "src", ".", "a.js"],
    ["that is the one file to build", "src/a.js", "src", "src/a.js"],
  ])("%s", (_, source, outDir, precious) => {
    const project = createCommandProject({ "src/a.js": "1", [precious]: "'mine'" });
    const { status, stderr } = build(project, source, outDir);
    expect(stderr).toContain("[demerara/output-over-source]");
    expect(status).toBe(1);
    expect(project.read(precious)).toBe("'mine'");
  });

  test("through a link", () => {
    const project = createCommandProject({ "src/lib/a.js": "'mine'", "out/other": "" });
    fs.symlinkSync("../src/lib", project.path("out/lib"));
    expect(build(project).status).toBe(1);
    expect(project.read("src/lib/a.js")).toBe("'mine'");
  });

  test("but replaces its own output inside the sources", () => {
    const project = createCommandProject({ "a.js": "1;" });
    printed(build(project, "."));
    project.write("a.js", "2;");
    printed(build(project, "."));
    expect(list(project, "out")).toEqual([".demerara-output.json", "a.js"]);
    expect(project.read("out/a.js")).toBe("2;\n");
  });
});

describe("--declaration", () => {
  const compilerOptions = { strict: true, module: "preserve", paths: { "@/*": ["./src/*"] }, types: [] };
  const library = (files) =>
    createCommandProject(
      { "package.json": '{ "type": "module" }', "tsconfig.json": JSON.stringify({ compilerOptions }), ...files },
      { bare: false },
    );

  test("gives a consumer with plain tsc the real types", () => {
    const project = library({
      "src/index.ts": 'export * from "@/shapes"; export type { Size } from "./sizes"; export ** from "./Unit";',
      "src/shapes/index.ts": "export const origin = #{ x: 0 };",
      "src/Unit.ts": 'export default "cm" as const;',
      "src/sizes.d.ts": "export type Size = 1 | 2;",
    });
    printed(build(project, "src", "out", "--declaration"));
    expect(JSON.parse(project.read("out/shapes/index.d.ts.map")).sources).toEqual(["../../src/shapes/index.ts"]);

    project.write(
      "use.ts",
      `import { origin, Unit, type Size } from "./out/index.js";
      export const a: string = origin.x;
      export const b: "mm" = Unit;
      export const c: Size = 3;`,
    );
    const strict = {
      compilerOptions: { strict: true, module: "nodenext", noEmit: true, types: [] },
      files: ["use.ts"],
    };
    project.write("tsconfig.json", JSON.stringify(strict));
    const { stdout } = project.node([require.resolve("typescript/bin/tsc")]);
    expect(stdout.match(/^\S+?\(\d+|TS\d+/gm).join(" ")).toBe("use.ts(2 TS2322 use.ts(3 TS2322 use.ts(4 TS2322");
  });

  test("fails with TypeScript's errors, and replaces no file that was written by hand", () => {
    const project = library({ "src/a.ts": "export const a: string = 1;", "a.d.ts": "// Mine." });
    const { status, stdout, stderr } = build(project, "src", ".", "--declaration");
    expect(stdout).toMatch(/a\.ts.*TS2322/);
    expect(stderr).toContain("[demerara/output-over-source]");
    expect({ status, kept: project.read("a.d.ts") }).toEqual({ status: 1, kept: "// Mine." });
  });
});

test("a long build shows progress, and when interrupted leaves only whole files", async () => {
  const source = `${"a.b(c);\n".repeat(5000)}"end";\n`;
  const project = createCommandProject(
    Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`src/${n}.js`, source])),
  );
  const started = project.start("build", "src", "--out-dir", "out");
  await eventually(() => expect(started.output).toMatch(/Building: \d+ of 1000 files/));
  started.child.kill("SIGINT");
  expect(await started.closed).toEqual([null, "SIGINT"]);
  expect(new Set(list(project, "out").map((name) => project.read(`out/${name}`)))).toEqual(new Set([source]));
});
