const { BIN, REGISTER, createCommandProject, eventually, printed, withBabel8 } = require("./command.js");

const importOf = (file, type = "json") => `import data from "./${file}" with { type: "${type}" };`;

test("needs no node_modules, and passes on arguments, input and the exit code", () => {
  const project = createCommandProject({
    "main.ts": `
      import fs from "node:fs";
      import { Temporal } from "js:temporal";
      const input: string = fs.readFileSync(0, "utf8");
      console.log(process.argv.slice(1), #[input][0], typeof Temporal);
      process.exitCode = 7;`,
  });
  const { status, stdout } = project.node([BIN, "run", "main.ts", "--help", "a b"], { input: "typed" });
  expect(stdout.replace(/\s+/g, " ")).toBe(`[ '${project.path("main.ts")}', '--help', 'a b' ] typed object `);
  expect(status).toBe(7);
});

test("the loader works under --require too", () => {
  const project = createCommandProject({ "main.mts": "console.log(#[1 as number] === #[1]);" });
  expect(printed(project.node(["--require", REGISTER, "main.mts"]))).toBe("true");
});

test("a folder means its package's main", () => {
  const project = createCommandProject({ "package.json": '{ "main": "app.ts" }', "app.ts": "console.log(#[1][0]);" });
  expect(printed(project.demerara("run", "."))).toBe("1");
});

test("runs a script with a #! line and no extension", () => {
  const project = createCommandProject({ tool: "#!/usr/bin/env -S demerara run\nconsole.log(#[1] === #[1]);" });
  expect(printed(project.demerara("run", "tool"))).toBe("true");
});

test.each([
  ["handles", 'process.once("SIGTERM", () => process.exit(3));', [3, null]],
  ["does not handle", "", [null, "SIGTERM"]],
])("a signal that the program %s", async (_, handler, ending) => {
  const project = createCommandProject({ "main.js": `${handler} setInterval(() => {}, 1000); console.log("up");` });
  const started = project.start("run", "main.js");
  await eventually(() => expect(started.output).toBe("up\n"));
  started.child.kill("SIGTERM");
  expect(await started.closed).toEqual(ending);
});

test("workers and forks are compiled too", () => {
  const project = createCommandProject({
    "main.mjs": `
      import { fork } from "node:child_process";
      import { once } from "node:events";
      import { Worker } from "node:worker_threads";
      await once(new Worker("./child.ts"), "exit");
      fork("./child.ts");`,
    "child.ts": "console.log((#[1] as unknown) === #[1]); export {};",
  });
  expect(printed(project.demerara("run", "main.mjs"))).toBe("true\ntrue");
});

test.each(["main.mjs", "main.cjs", "main.mts", "main.cts"])("a stack trace points into %s, cached or not", (name) => {
  const source = ["const s = { a: {} };", "", "function fail() { throw new Error('no'); }", "({ ...s, a.b: fail() });"];
  const project = createCommandProject({ [name]: source.join("\n") });
  for (const { status, stderr } of [project.demerara("run", name), project.node(["--import", REGISTER, name])]) {
    expect(stderr).toContain(`at fail (${project.path(name)}:3:25)`);
    expect(stderr).toContain(`${project.path(name)}:4:15`);
    expect(status).toBe(1);
  }
});

test.each([
  ["a compile error", { "a.mjs": "\n#[1, , 2];" }, /a\.mjs: \[demerara\/[\w-]+\][^]*> 2 \|/],
  ["a syntax error", { "a.mjs": "\n#[1]; let = = 1;" }, /a\.mjs: [^]*> 2 \|/],
  ["await in CommonJS", { "a.mjs": 'import "./b.cts";', "b.cts": "\nawait 1;" }, /await-in-commonjs[^]*> 2 \|/],
  [
    "bad JSON",
    { "a.mjs": importOf("b.json"), "b.json": "[\n1,]" },
    /^Cannot import ".*b\.json".*line 2, column 2: .*\n$/,
  ],
  [
    "bad JSON in CommonJS",
    { "a.mjs": 'import "./b.cjs";', "b.cjs": importOf("c.json"), "c.json": "" },
    /^Cannot .*c\.json/,
  ],
  [
    "text that is not UTF-8",
    { "a.mjs": importOf("b", "text"), b: Buffer.from([10, 255]) },
    /line 2 is not valid UTF-8/,
  ],
  [
    "a missing data file",
    { "a.mjs": importOf("b.txt", "text") },
    /^Cannot find module .*b\.txt' imported from .*a\.mjs/,
  ],
  ["a style sheet", { "a.mjs": importOf("b.css", "css"), "b.css": "" }, /^Cannot import ".*b\.css" as css/],
  [
    "a broken tsconfig",
    { "a.mjs": "#[];", "tsconfig.json": '{ "extends": "./no.json" }' },
    /tsconfig\.json: .*no\.json/,
  ],
])("%s is shown alone, with its place", (_, files, message) => {
  const project = createCommandProject({ "main.mjs": 'import "./a.mjs";', ...files });
  const { status, stderr } = project.demerara("run", "main.mjs");
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/node:internal|\n\s+at /);
  expect(status).toBe(1);
});

test("a warning is printed once, with its place, from a warm cache too and by build", () => {
  const project = createCommandProject(
    { "src/main.mjs": 'import "./a.cts";', "src/a.cts": '\nconst a = "a"; console.log(a! in {});' },
    { bare: false },
  );
  const calls = [
    ["run", "src/main.mjs"],
    ["run", "src/main.mjs"],
    ["build", "src", "-d", "out"],
  ];
  for (const { status, stderr } of calls.map((args) => project.demerara(...args))) {
    expect(stderr.match(/a\.cts: warning: \[demerara\/assertion-before-operator\].*\(2:\d+\)/g)).toHaveLength(1);
    expect(status).toBe(0);
  }
});

test("the compiler leaves no trace in the program's errors, and reads past its stubs of fs", () => {
  const project = createCommandProject({
    "main.mjs": `
      import fs from "node:fs";
      const before = [Error.prepareStackTrace, Error.stackTraceLimit];
      await import("node:module").then(({ createRequire }) => createRequire(import.meta.url)("./a.cjs"));
      console.log(before[0] === Error.prepareStackTrace, before[1] === Error.stackTraceLimit);
      fs.readFileSync = () => "stub";
      await import("./b.mts");`,
    "a.cjs": "#[];",
    "b.mts": "console.log(1 as number);",
    "babel.config.json": '{ "presets": ["@demerara/babel-preset"] }',
  });
  expect(printed(project.demerara("run", "main.mjs"))).toBe("true true\n1");
});

test("a program can catch the compile error of a file that it loads", () => {
  const project = createCommandProject({
    "main.mjs": 'await import("./bad.js").catch((error) => console.log(error.name));',
    "bad.js": "#[,]",
  });
  expect(printed(project.demerara("run", "main.mjs"))).toBe("SyntaxError");
});

test("#imports that lead to TypeScript follow --conditions", () => {
  const project = createCommandProject({
    "package.json": '{ "imports": { "#a": { "dev": "./dev.cjs", "default": "./other.cjs" } } }',
    "main.mts": 'import a from "#a"; import b from "./b.cts"; console.log(a, b);',
    "b.cts": 'export = require("#a");',
    "dev.cts": 'export = "dev";',
    "other.cts": 'export = "other";',
  });
  expect(printed(project.node(["-C", "dev", "--import", REGISTER, "main.mts"]))).toBe("dev dev");
});

test("packages are left as they are", () => {
  const project = createCommandProject({
    "main.mjs": 'import kind from "plain"; console.log(kind, typeof Tuple);',
    "node_modules/plain/index.js": "module.exports = typeof Tuple;",
  });
  expect(printed(project.demerara("run", "main.mjs"))).toBe("undefined function");
});

// Where hooks run on the main thread, no import is ever held back while the program runs.
const testWithHooksThread = process.getBuiltinModule("module").registerHooks ? test.skip : test;

testWithHooksThread("Babel 8 compiles a required file while the program's imports are under way", () => {
  const project = createCommandProject({
    "gate.cjs": `
      const { port1, port2 } = new MessageChannel();
      const options = { data: port2, transferList: [port2] };
      require("node:module").register("./hold.mjs", require("node:url").pathToFileURL(__filename), options);
      exports.port = port1;`,
    // Holds back each module of Node until the main thread answers.
    "hold.mjs": `
      let port, opened;
      export function initialize(data) {
        opened = new Promise((resolve) => (port = data).once("message", resolve));
      }
      export async function load(url, context, next) {
        if (url === "node:zlib") port.postMessage("held");
        if (url.startsWith("node:")) await opened;
        return next(url, context);
      }`,
    "main.cjs": `
      const { port } = require("./gate.cjs");
      const names = ["assert", "fs", "module", "os", "path", "process", "tty", "url", "util", "v8", "zlib"];
      for (const name of names) import("node:" + name);
      port.once("message", () => {
        console.log(require("./pair.cjs"));
        port.postMessage("open");
      });`,
    "pair.cjs": "module.exports = 0;",
  });
  // With the other two files in the cache, Babel is first needed for the third.
  printed(withBabel8(project).demerara("run", "main.cjs"));
  project.write("pair.cjs", "module.exports = #[1] === #[1];");
  expect(printed(project.demerara("run", "main.cjs"))).toBe("true");
});
