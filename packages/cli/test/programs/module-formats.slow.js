const { testPrograms } = require("./test-programs.js");

testPrograms({
  "CommonJS that requires both kinds": {
    "src/main.cjs": `
      const { a } = require("./a");
      const b = require("./b.mjs");
      const { Record } = require("js:record-tuple");
      console.log(a === Record({ n: 1 }), b.default, b.url, require("./c.cjs"), require.main === module, !!require.cache);
      return;`,
    "src/a.ts": "const n: number = 1; module.exports = { a: #{ n } };",
    "src/b.mts": 'import d from "./d.mjs"; export default d; export const url = import.meta.url.includes("/b.m");',
    "src/c.cts": "import path = require('node:path'); export = path.extname('c.c');",
    "src/d.mjs": "export default #['d'][0];",
    prints: "true d true .c true true",
  },
  "a module that imports names from CommonJS": {
    "src/main.mjs": `
      import whole, { a } from "./a.cjs";
      import { b, a as again } from "./b.cjs";
      console.log(a === #[1], whole.a === again, b);`,
    "src/a.cjs": "exports.a = #[1];",
    "src/b.cts": 'export const b: string = typeof __dirname; export * from "./a.cjs";',
    prints: "true true string",
  },
  "export ** in CommonJS, and of it": {
    "src/main.mjs": `
      import { Button, size } from "./all.cts";
      import { Plain, n } from "./b.mjs";
      console.log(Button, size, Plain, n);`,
    "src/all.cts": 'export ** from "./Button.cjs";',
    "src/Button.cts": 'export default "button"; export const size: number = 1;',
    "src/b.mjs": 'export ** from "./Plain.cjs";',
    "src/Plain.cjs": "exports.n = #[2][0];",
    prints: "button 1 { n: 2 } 2",
  },
  "a standard CommonJS file that passes on a compiled one": {
    "src/main.mjs": 'import { a } from "./index.cjs"; console.log(a);',
    "src/index.cjs": 'module.exports = require("./a.cjs");',
    "src/a.cts": "export const a: number = 1;",
    prints: "1",
  },
  "an ES module that is imported and then required is one instance": {
    "src/main.mjs": `
      import state, { add } from "./state.mjs";
      import required from "./requires.cjs";
      console.log(required.default === state, required.add === add);`,
    "src/requires.cjs": 'module.exports = require("./state.mjs");',
    "src/state.mjs": 'console.log("once"); export default [#[]]; export const add = () => {};',
    prints: "once\ntrue true",
  },
  "an ES module that is required and then imported is one instance": {
    "src/main.cjs": `
      const required = require("./state.mjs");
      import("./state.mjs").then((imported) => {
        console.log(imported.default === required.default, imported.add === required.add);
      });`,
    "src/state.mjs": 'console.log("once"); export default [#[]]; export * from "./add.mjs";',
    "src/add.mjs": "export const add = () => {};",
    prints: "once\ntrue true",
  },
  "import syntax in a CommonJS package": {
    "package.json": '{ "type": "commonjs" }',
    "src/main.ts": `
      import a from "./a";
      import data from "./data.json" with { type: "json" };
      const strict = (function (this: unknown) { return this === undefined; })();
      const { main, url } = import.meta;
      console.log(a, data.n, typeof __dirname, strict, main, import.meta.resolve("./x") === new URL("x", url).href);`,
    "src/a.js": "export default #['a'][0];",
    "src/data.json": '{ "n": 1 }',
    prints: "a 1 string true true true",
  },
  "a module that declares CommonJS's names, in a CommonJS package": {
    "package.json": '{ "type": "commonjs" }',
    "src/main.mjs": 'import { name, separator } from "./a.js"; console.log(name, separator);',
    "src/a.js": `
      import { createRequire } from "node:module";
      import { fileURLToPath } from "node:url";
      const require = createRequire(import.meta.url);
      const __filename = fileURLToPath(import.meta.url);
      export const name = require("node:path").basename(__filename);
      export * from "./b.js";`,
    "src/b.js": 'export const separator = "/";',
    prints: "a.js /",
  },
});
