const { SHOW } = require("./parts.js");

const JSON_TYPE = '{ with: { type: "json" } }';

module.exports = {
  "a JSON module is a real namespace": {
    "main.mjs": `
      import * as a from "./a.json" with { type: "json" };
      import { types } from "node:util";
      console.log(a, types.isModuleNamespaceObject(a), a === (await import("./a.json", ${JSON_TYPE})));`,
    "a.json": '\ufeff{ "__proto__": 1, "__esModule": true }',
  },
  "import and require share a JSON value, in either order": {
    "main.cjs": `
      const a = require("./a.json");
      (async () => {
        console.log(a === (await import("./a.json", ${JSON_TYPE})).default);
        console.log((await import("./b.json", ${JSON_TYPE})).default === require("./b.json"));
      })();`,
    "a.json": "[]",
    "b.json": "[]",
  },
  "a package and the program share a JSON value": {
    "main.mjs": 'import a from "p/a.json" with { type: "json" }; import b from "p/b.mjs"; console.log(a === b);',
    "node_modules/p/a.json": "[]",
    "node_modules/p/b.mjs": 'export { default } from "./a.json" with { type: "json" };',
  },
  "a query reads an edited file again": {
    "main.mjs": `
      import fs from "node:fs";
      for (const n of [1, 2]) {
        fs.writeFileSync("a.json", \`[\${n}]\`);
        console.log((await import(\`./a.json?\${n}\`, ${JSON_TYPE})).default);
      }`,
  },
  "bad JSON stops a graph before any of it runs": {
    "main.mjs": `${SHOW} await import("./a.mjs").catch(show); await import("./none.json", ${JSON_TYPE}).catch(show);`,
    "a.mjs": 'import "./b.mjs"; import "./c.json" with { type: "json" };',
    "b.mjs": 'console.log("b");',
    "c.json": "{",
  },
  "attributes that do not fit": {
    "main.mjs": `${SHOW}
      await import("./a.json").catch(show);
      await import("./a.mjs", ${JSON_TYPE}).catch(show);
      await import("./b.mjs", { with: { type: "none" } }).catch(show);
      await import("./c.mjs", { with: { none: "a" } }).catch(show);
      await import("node:os", ${JSON_TYPE}).catch(show);`,
    "a.json": "1",
    "a.mjs": "",
    "b.mjs": "",
    "c.mjs": "",
  },
  "options that are computed": {
    "main.mjs": `${SHOW}
      const all = [undefined, {}, { with: {} }, { with: undefined }, null, 1, { with: 1 }, { with: { type: 1 } }];
      for (const options of all) await import("./a.mjs", options).then(console.log, show);
      const name = { toString: () => (console.log("name"), "./a.json") };
      console.log(await import(name, { get with() { console.log("with"); return { type: "json" }; } }));`,
    "a.mjs": "export const a = 1;",
    "a.json": "1",
  },
};
