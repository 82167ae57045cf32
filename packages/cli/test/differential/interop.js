const { MODULE, PACKAGE, SHOW } = require("./parts.js");

module.exports = {
  "an imported CommonJS file has the real require": {
    "main.mjs": 'import "./a.cjs"; import "plain";',
    "a.cjs": "console.log(Object.keys(require), require.cache[__filename] === module, require.main, module.parent);",
    "node_modules/plain/index.js": "console.log(Object.keys(require), require.cache[__filename] === module);",
  },
  "the names of a CommonJS file": {
    "main.mjs": `for (const name of ["a", "b", "c", "d", "e"]) console.log(await import(\`./\${name}.cjs\`));`,
    "a.cjs": 'exports.a = 1; exports["b c"] = 2; exports.default = 3; if (false) exports.never = 4;',
    "b.cjs": 'module.exports = require("./a.cjs");',
    "c.cjs": 'Object.defineProperty(exports, "__esModule", { value: true }); exports.default = 1;',
    "d.cjs": "module.exports = null;",
    "e.cjs": "exports.toString = 1; module.exports = {};",
  },
  "the scope of a CommonJS entry": {
    "main.cjs": `
      console.log(this === exports, module.id, require.main === module, process.mainModule === module, module.parent);
      console.log(arguments.length, new.target, Object.keys(module), process.argv.slice(1));
      require("./a.js");
      return;`,
    "a.js": "with ({ a: 010 }) console.log(a, module.parent.id, require.main.id, Object.hasOwn(module, '_compile'));",
  },
  "nextTick comes before promises in a CommonJS entry": {
    "main.js": 'Promise.resolve().then(() => console.log("promise")); process.nextTick(() => console.log("tick"));',
  },
  "promises come before nextTick in a module": {
    "main.mjs": 'process.nextTick(() => console.log("tick")); Promise.resolve().then(() => console.log("promise"));',
  },
  "a CommonJS entry that is imported": {
    "main.cjs": 'console.log("once"); exports.a = 1; import("./main.cjs").then(({ a }) => console.log(a));',
  },
  "the format is detected": {
    "main.js": 'import a from "./a.js"; import "./b.js"; import "./c.js"; console.log(a, this);',
    "a.js": "module.exports = 1; /*\nimport a from 'a';\n*/",
    "b.js": "await 1; console.log(typeof require);",
    "c.js": "console.log(typeof module);",
  },
  "a file that declares require is a module": {
    standardOnly: true,
    "main.js": "const require = 1; console.log(typeof module);",
  },
  "a file with no extension": {
    ...MODULE,
    "main.js": 'import "./tool";',
    tool: "#!/bin/x\nconsole.log(import.meta.url);",
  },
  "a required module is a namespace with live bindings": {
    standardOnly: true,
    ...PACKAGE,
    "main.cjs": `
      const a = require("./a.mjs");
      a.add();
      console.log(a, require("node:util").types.isModuleNamespaceObject(a), require("./b.mjs"));
      import("./a.mjs").then((again) => (again.add(), console.log(again.count, a.count)));`,
    "a.mjs": 'export { by } from "dual"; export let count = 0; export const add = () => count++;',
    "b.mjs": 'const own = [1]; export { own as "module.exports" };',
  },
  "export * of a package, required and then imported": {
    "main.cjs": 'console.log(require("./a.mjs").n); import("./b.mjs");',
    "a.mjs": 'export * from "esm"; export const own = 2;',
    "b.mjs": 'import { n, own } from "./a.mjs"; console.log(n, own);',
    "node_modules/esm/package.json": '{ "type": "module", "exports": "./index.js" }',
    "node_modules/esm/index.js": "export const n = 1;",
  },
  "imported and then required": {
    "main.mjs": `
      import { createRequire } from "node:module"; import * as a from "./a.mjs";
      console.log(createRequire(import.meta.url)("./a.mjs") === a);`,
    "a.mjs": 'console.log("once"); export const a = 1;',
  },
  "a required module that imports both kinds": {
    "main.cjs": 'console.log({ ...require("./a.mjs") });',
    "a.mjs": `
      import { b } from "./b.cjs"; import { c } from "./c.mjs"; import d from "./d.json" with { type: "json" };
      export const all = [b, c, d];`,
    "b.cjs": "exports.b = typeof require.cache;",
    "c.mjs": "export const c = import.meta.filename;",
    "d.json": "4",
  },
  "a module that awaits cannot be required": {
    standardOnly: true,
    "main.cjs": `${SHOW} try { require("./a.mjs"); } catch (error) { show(error); }`,
    "a.mjs": "await 1;",
  },
  "cycles of each kind": {
    "main.mjs": 'import "./a.mjs"; import "./c.cjs";',
    "a.mjs": 'import "./b.mjs"; export function a() { return "a"; } console.log("a");',
    "b.mjs": 'import { a } from "./a.mjs"; console.log("b", a());',
    "c.cjs": 'exports.early = 1; require("./d.cjs"); exports.late = 2;',
    "d.cjs": 'console.log(Object.keys(require("./c.cjs")));',
  },
  "the order of evaluation with await": {
    "main.mjs": 'import "./a.mjs"; import "./b.cjs"; import "./c.mjs"; console.log("main");',
    "a.mjs": 'console.log("a"); await 1; console.log("a again");',
    "b.cjs": 'console.log("b");',
    "c.mjs": 'console.log("c");',
  },
  "require.cache can be cleared and filled": {
    "main.cjs": `
      require("./a.js"); delete require.cache[require.resolve("./a.js")]; require("./a.js");
      require.cache[require.resolve("./b.js")] = { exports: "stub", loaded: true };
      console.log(require("./b.js"));
      for (const file of Object.keys(require.cache)) delete require.cache[file];
      require("./a.js");`,
    "a.js": 'console.log("a");',
    "b.js": "",
  },
  "a module that throws": {
    "main.mjs": `${SHOW} for (const name of ["./a.mjs", "./a.mjs", "./b.cjs", "./c.mjs"]) await import(name).catch(show);`,
    "a.mjs": 'console.log("once"); throw new RangeError();',
    "b.cjs": "throw new URIError();",
    "c.mjs": 'import { none } from "./b.cjs";',
  },
  "a syntax error": {
    standardOnly: true,
    "main.mjs": `
      const show = ({ name, code, message }) => console.log(name, code, message);
      for (const name of ["./a.mjs", "./b.js", "./c.cjs"]) await import(name).catch(show);`,
    "a.mjs": "export let = = 1;",
    "b.js": "let a b;",
    "c.cjs": "let a b;",
  },
};
