const { MODULE, testPrograms } = require("./test-programs.js");

testPrograms({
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
    onBabel8Too: true,
    prints: "1 4 handler 1",
  },
  "TypeScript that uses import beside __dirname, with no package.json": {
    "src/main.ts": `
      import path from "node:path";
      import { a } from "./a";
      import data from "./data.json";
      console.log(path.isAbsolute(__dirname), require.main === module, a + data);`,
    "src/data.json": "0",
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
});
