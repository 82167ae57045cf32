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
  "import syntax in a CommonJS package": {
    "package.json": '{ "type": "commonjs" }',
    "src/main.ts": `
      import a from "./a";
      import data from "./data.json" with { type: "json" };
      const strict = (function (this: unknown) { return this === undefined; })();
      console.log(a, data.n, typeof __dirname, strict);`,
    "src/a.js": "export default #['a'][0];",
    "src/data.json": '{ "n": 1 }',
    prints: "a 1 string true",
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
