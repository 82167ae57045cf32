const { MODULE, testPrograms } = require("./test-programs.js");

testPrograms({
  "TypeScript's ways to name a file": {
    ...MODULE,
    "tsconfig.json": '{ "extends": "./base.json" /* comment */ }',
    "base.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/main.ts": `
      import { a, Shape } from "./a.ts";
      import { a as same } from "./a.js";
      import { b } from "./b";
      import { c } from "./folder";
      import { b as aliased } from "@/b";
      import data from "./data.json";
      export * from "./d%231.mjs";
      const name: string = "a";
      const shape: Shape = #{ n: 1 };
      console.log(a === same, b, c, aliased, data.n, (await import(\`./\${name}.ts\`)).a === a, shape.n);`,
    "src/a.ts": "export const a = {}; export interface Shape { n: number }",
    "src/b.tsx": "export const b: string = 'b';",
    "src/folder/index.ts": "export const c = 'c';",
    "src/d#1.mts": "export const d = 1;",
    "src/data.json": '{ "n": 5 }',
    onBabel8Too: true,
    prints: "true b c b 5 true 1",
  },
  "#imports that lead to TypeScript": {
    "package.json": '{ "type": "module", "imports": { "#lib/*": "./src/lib/*.js" } }',
    "src/main.js": 'import { a } from "#lib/a"; console.log(a);',
    "src/lib/a.ts": "export const a: number = 1;",
    prints: "1",
  },
  "a worker and a specifier that are named by URL": {
    ...MODULE,
    "src/main.ts": `
      import { Worker } from "node:worker_threads";
      const { a } = await import(import.meta.resolve("./a.ts"));
      new Worker(new URL("./worker.ts", import.meta.url), { workerData: a });`,
    "src/a.ts": "export const a: number = 1;",
    "src/worker.ts": 'import { workerData } from "node:worker_threads"; console.log(#[workerData as number].join());',
    prints: "1",
  },
  "aliases that hide neither Node's modules nor a package": {
    ...MODULE,
    "tsconfig.json": '{ "compilerOptions": { "baseUrl": "src", "paths": { "plain": ["plain.d.ts"] } } }',
    "node_modules/plain/index.js": "module.exports = 1;",
    "src/main.ts":
      'import { sep } from "path"; import n from "plain"; import a from "a"; console.log(typeof sep, n, a);',
    "src/path.ts": "export {};",
    "src/plain.d.ts": "declare const n: number; export default n;",
    "src/a.ts": "export default 2;",
    prints: "string 1 2",
  },
});
