const { MODULE, testPrograms } = require("./test-programs.js");

const h = "(tag, props, ...children) => `<${tag}>${children.join('')}`";

testPrograms({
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
  "updates and the three statements": {
    ...MODULE,
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
    "src/main.ts": `
      import * as all from "./all";
      const counts: Record<string, number> = { a: 1 };
      if (const next = counts.{ a += 1, b: 5 }) for (const key has in next) console.log(key, next[key]);
      console.log({ ...all });`,
    "src/all.ts": 'export ** from "./Button"; export ** from "@/Card/index.js";',
    "src/Button.tsx": 'export default "button"; export const size: number = 1;',
    "src/Card/index.ts": 'export default "card";',
    prints: "a 2\nb 5\n{ Button: 'button', Card: 'card', size: 1 }",
  },
  "decorators in JavaScript": {
    "src/main.js": `
      const double = (method) => () => method() * 2;
      class Box { @double static size() { return #[1, 2].length; } }
      console.log(Box.size());`,
    prints: "4",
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
    onBabel8Too: true,
    prints: "7",
  },
});
