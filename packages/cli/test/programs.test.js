// Each program must print the same under `run`, under the loader, and built.
const fs = require("node:fs");
const path = require("node:path");
const { babel8 } = require("../../../test/support/babel.js");
const { REGISTER, createCommandProject, printed } = require("./command.js");

const MODULE = { "package.json": '{ "type": "module" }' };
const h = "(tag, props, ...children) => `<${tag}>${children.join('')}`";

const PROGRAMS = {
  "every construct, with no package.json": {
    "src/main.js": `
      import { Tuple as T } from "js:record-tuple";
      import data from "./data.json" with <type: "json">;
      const name = "./note.txt";
      const note = await import(name, { with: { type: "text" } });
      console.log({ ...data, a.b: 2 }.a.b, #[1] === T(1), "x" !in data, note.default);`,
    "src/data.json": '{ "a": { "b": 1 } }',
    "src/note.txt": "hello",
    prints: "2 true true hello",
  },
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
    prints: "true b c b 5 true 1",
  },
  "#imports that lead to TypeScript": {
    "package.json": '{ "type": "module", "imports": { "#lib/*": "./src/lib/*.js" } }',
    "src/main.js": 'import { a } from "#lib/a"; console.log(a);',
    "src/lib/a.ts": "export const a: number = 1;",
    prints: "1",
  },
  "TypeScript that is more than types": {
    ...MODULE,
    "src/main.ts": `
      enum Colour { Red, Green }
      namespace Space { export const size = #[Colour.Green]; }
      const double = (method: () => number, _: unknown) => function (this: unknown) { return method.call(this) * 2; };
      class Box { constructor(private n: number) {} @double get() { return this.n; } }
      const handler = 1;
      function outer() { const handler = () => {}; return handler.name; }
      console.log(Space.size[0], new Box(<number>2).get(), outer(), handler);`,
    prints: "1 4 handler 1",
  },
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
  "TypeScript that uses import beside __dirname, with no package.json": {
    "src/main.ts": `
      import path from "node:path";
      import { a } from "./a";
      console.log(path.isAbsolute(__dirname), require.main === module, a);`,
    "src/a.ts": "export const a: number = #[1][0];",
    prints: "true true 1",
  },
  "TypeScript that tsc would write as CommonJS": {
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "module": "NodeNext" } }',
    "src/main.ts": 'import { a } from "./a"; export { Shape } from "./a"; console.log(a);',
    "src/a.ts": "export const a = #[1][0]; export interface Shape {}",
    prints: "1",
  },
  "TypeScript that imports the keys of a JSON file": {
    ...MODULE,
    "src/main.ts": `
      import whole, { name, "a-b" as ab } from "./data.json";
      import * as all from "./data.json";
      console.log(name, ab, all.name, all.default === whole);`,
    "src/data.json": '{ "name": "n", "a-b": 2 }',
    prints: "n 2 n true",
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
  "decorators in JavaScript": {
    "src/main.js": `
      const double = (method) => () => method() * 2;
      class Box { @double static size() { return #[1, 2].length; } }
      console.log(Box.size());`,
    prints: "4",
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
  "JSX by pragma, by a React in scope, and in a .js file": {
    ...MODULE,
    "src/main.jsx": `/** @jsx h */
      import data from "./data.json" with { type: "json" };
      import b from "./b.js";
      const h = ${h};
      console.log(<a>it's {#[data][0]}</a>, b);`,
    "src/b.js": `const React = { createElement: ${h} }; export default <b />;`,
    "src/data.json": "1",
    prints: "<a>it's 1 <b>",
  },
  "JSX by tsconfig's factory": {
    ...MODULE,
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react", "jsxFactory": "h", "jsxFragmentFactory": "F" } }',
    "src/main.tsx": 'import { h, F } from "./h"; console.log(<><a /></>);',
    "src/h.js": `export const F = "f", h = ${h};`,
    prints: "<f><a>",
  },
  "JSX by tsconfig's import source": {
    ...MODULE,
    "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx", "jsxImportSource": "view" } }',
    "node_modules/view/package.json": '{ "exports": { "./jsx-runtime": "./runtime.js" } }',
    "node_modules/view/runtime.js": "exports.jsx = (tag) => `view ${tag}`;",
    "src/main.tsx": "console.log(<a />);",
    prints: "view a",
  },
  Flow: {
    ...MODULE,
    "src/main.js": `// @flow
      import type { Absent } from "./absent";
      const first = <T>(items: $ReadOnlyArray<T>): ?T => items[0];
      console.log(first<number>(#[7]));`,
    prints: "7",
  },
  "the preset's options in a Babel config": {
    ...MODULE,
    "babel.config.cjs": `module.exports = {
      presets: [["@demerara/babel-preset", { globals: false, types: { words: (text) => text.split(" ") } }]],
    };`,
    "src/main.js": 'import words from "./a.txt" with { type: "words" }; console.log(words, typeof Tuple);',
    "src/a.txt": "a b",
    prints: "[ 'a', 'b' ] undefined",
  },
  "a plugin's options in a Babel config that is an ES module": {
    ...MODULE,
    "babel.config.js": `
      import attributes from "@demerara/babel-plugin-module-attributes";
      export default { plugins: [[attributes, { types: { size: (text) => text.length } }]] };`,
    "src/main.js": 'import size from "./a.txt" with { type: "size" }; console.log(size);',
    "src/a.txt": "abc",
    prints: "3",
  },
};

function expectEverywhere(project, main, prints) {
  expect(printed(project.demerara("run", main))).toBe(prints);
  expect(printed(project.node(["--import", REGISTER, main]))).toBe(prints);
  printed(project.demerara("build", "src", "--out-dir", "out"));
  fs.rmSync(project.path("src"), { recursive: true });
  expect(printed(project.node([main.replace("src", "out").replace(/\.[jt]sx?$/, ".js")]))).toBe(prints);
}

const mainOf = (files) => Object.keys(files).find((name) => name.startsWith("src/main."));

test.each(Object.entries(PROGRAMS))("%s", (_, { prints, ...files }) => {
  expectEverywhere(createCommandProject(files, { bare: false }), mainOf(files), prints);
});

test.each(["TypeScript's ways to name a file", "TypeScript that is more than types", "Flow"])(
  "%s, with Babel 8",
  (name) => {
    const { prints, ...files } = PROGRAMS[name];
    const project = createCommandProject(files, { bare: false });
    fs.mkdirSync(project.path("node_modules/@babel"), { recursive: true });
    fs.symlinkSync(
      path.dirname(babel8.load.resolve("@babel/core/package.json")),
      project.path("node_modules/@babel/core"),
    );
    expectEverywhere(project, mainOf(files), prints);
  },
);
