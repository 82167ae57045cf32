module.exports = {
  "a function's text and a stack's places": {
    standardOnly: true,
    "main.mjs": `
      const odd   =   function ( a /* b */ ) { return 'c' }
      console.log(String(odd), new Error().stack.split("\\n")[1], Error.stackTraceLimit);`,
  },
  "globals are untouched": {
    "main.cjs":
      "console.log(Object.getOwnPropertyNames(globalThis).length, Error.stackTraceLimit, module.children.length > 9);",
  },
  "an uncaught exception has its origin": {
    "main.cjs":
      'process.on("uncaughtException", ({ message }, origin) => console.log(message, origin)); throw Error("a");',
  },
  "an exit code": { "main.cjs": 'process.on("exit", console.log); process.exit(3);' },
  "an uncaught error": { "main.mjs": 'process.on("exit", console.log); throw new Error();' },
  "an await that never ends": { "main.mjs": "await new Promise(() => {});" },
  "workers of each kind": {
    "main.mjs": `
      import { once } from "node:events"; import { Worker } from "node:worker_threads";
      const code = 'require("node:worker_threads").parentPort.postMessage(typeof module)';
      for (const args of [["./a.cjs"], [new URL("b.mjs", import.meta.url)], [code, { eval: true }]]) {
        console.log(await once(new Worker(...args), "message"));
      }`,
    "a.cjs": 'require("node:worker_threads").parentPort.postMessage(require.main === module);',
    "b.mjs": 'import { parentPort } from "node:worker_threads"; parentPort.postMessage(import.meta.url);',
  },
  "a fork": {
    "main.cjs": 'require("node:child_process").fork("./a.cjs", ["b"]).on("message", console.log);',
    "a.cjs": "process.send([require.main === module, process.argv.slice(2)]);",
  },
  "a source phase import": {
    flags: ["--no-warnings"],
    "main.cjs": 'import("./a.mjs").catch(({ name }) => console.log(name));',
    "a.mjs": 'import source m from "./m.wasm"; console.log(m instanceof WebAssembly.Module);',
    "m.wasm": Buffer.from("0061736d01000000", "hex"),
  },
  "syntax that only this Node knows": {
    standardOnly: true,
    flags: ["--allow-natives-syntax"],
    "main.mjs": "// A Tuple is named here.\nconsole.log(%IsSmi(1));",
  },
  "using, and modifiers in a pattern": {
    "main.cjs": 'for (const name of ["./a.mjs", "./b.mjs"]) import(name).catch(() => {});',
    "a.mjs": '{ using a = { [Symbol.dispose]() { console.log("disposed"); } }; }',
    "b.mjs": '/(?i:a)/v.test("A") || console.log("no match");',
  },
  "configuration that cannot be loaded": {
    standardOnly: true,
    "babel.config.js": 'module.exports = { presets: ["@demerara/babel-preset", require("none")] };',
    "tsconfig.json": '{ "extends": "none/tsconfig.json" }',
    "main.mjs": '// A Tuple is named here.\nimport a from "./a.json" with { type: "json" }; console.log(a);',
    "a.json": "1",
  },
  "a Babel preset that is not installed": {
    "babel.config.json": '{ "presets": ["none", "@demerara/babel-preset"] }',
    "main.mjs": 'console.log("ran");',
  },
  "a comment in Latin-1": {
    standardOnly: true,
    "main.cjs": Buffer.from("// Tuple, é\nconsole.log(1);", "latin1"),
  },
};
