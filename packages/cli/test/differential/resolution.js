const { PACKAGE, SHOW } = require("./parts.js");

module.exports = {
  "the conditions of a package's exports": {
    ...PACKAGE,
    "main.mjs": `import { by } from "dual"; import required from "./required.cjs"; console.log(by, required);`,
    "required.cjs": 'module.exports = require("dual").by;',
  },
  "#imports and a package's own name": {
    "package.json": `{ "name": "app", "exports": { "./a": "./a.mjs" },
      "imports": { "#a": "./a.mjs", "#lib/*": { "require": "./lib/*.cjs", "default": "./lib/*.mjs" }, "#os": "os" } }`,
    "main.mjs": `
      import a from "#a"; import self from "app/a"; import b from "#lib/b"; import c from "./c.cjs";
      console.log(a === self, b, c, import.meta.resolve("#lib/b"));`,
    "a.mjs": "export default {};",
    "c.cjs": 'module.exports = require("#lib/b");',
    "lib/b.mjs": 'export default "import";',
    "lib/b.cjs": 'module.exports = "require";',
  },
  "what cannot be imported": {
    ...PACKAGE,
    "main.mjs": `${SHOW}
      const names = ["./none.mjs", "none", "dual/hidden", "#none", "node:none", "./a.txt", "a:b", "./%2F", ""];
      for (const name of names) await import(name).catch(show);`,
    "a.txt": "",
  },
  "what cannot be required": {
    ...PACKAGE,
    "main.cjs": `${SHOW}
      for (const name of ["./none", "none", "dual/hidden", "#none", "node:none", ""]) {
        try { require(name); } catch (error) { show(error); console.log(error.requireStack); }
      }`,
  },
  "require's order of extensions and folders": {
    "main.cjs": `console.log(["./a", "./b", "./c", "./d", "./a/", "./e"].map((name) => require(name)));`,
    "a.js": 'module.exports = "a.js";',
    "a.json": '"a.json"',
    "a/index.js": 'module.exports = "a/index.js";',
    "b.json": '"b.json"',
    "b.ts": 'module.exports = "b.ts";',
    "c/package.json": '{ "main": "entry" }',
    "c/entry.js": 'module.exports = "c/entry.js";',
    "c/index.js": "",
    "d.ts": 'module.exports = "d.ts";',
    "d/index.js": 'module.exports = "d/index.js";',
    e: 'module.exports = "no extension";',
  },
  "a package comes before an alias, and a script before its TypeScript": {
    ...PACKAGE,
    "tsconfig.json": '{ "compilerOptions": { "baseUrl": "." } }',
    "main.mjs": 'import { by } from "dual"; import a from "./a.mjs"; import b from "./b.cjs"; console.log(by, a, b);',
    "dual.js": 'exports.by = "alias";',
    "a.mjs": 'export default "mjs";',
    "a.mts": 'export default "mts";',
    "b.cjs": 'module.exports = require("dual").by;',
  },
  "a query, a fragment and escapes": {
    "main.mjs": `
      for (const name of ["./a.mjs", "./a.mjs?1", "./a.mjs#1", "./a.mjs?1", "./b%20%23.mjs", "./c.cjs?1", "./c.cjs?2"]) {
        await import(name);
      }`,
    "a.mjs": "console.log(import.meta.url);",
    "b #.mjs": "console.log(import.meta.url, import.meta.filename);",
    "c.cjs": "console.log(__filename);",
  },
  "symbolic links": {
    "main.cjs": `
      const fs = require("node:fs");
      if (!fs.existsSync("link")) fs.symlinkSync("real", "link", "junction");
      console.log(require("./link/a.cjs") === require("./real/a.cjs"));
      import("./link/b.mjs").then(() => import("./real/b.mjs"));`,
    "real/a.cjs": "console.log(__filename);",
    "real/b.mjs": "console.log(import.meta.url);",
  },
  "require.resolve": {
    ...PACKAGE,
    "main.cjs": `
      console.log(require.resolve("./lib/a"), require.resolve("fs"), require.resolve("dual"));
      console.log(require.resolve("./a", { paths: ["lib"] }), require.resolve.paths("fs"));`,
    "lib/a.js": "",
  },
  "import.meta": {
    "main.mjs": `
      import "./lib/a.mjs";
      console.log(Object.keys(import.meta), import.meta.url, import.meta.dirname, import.meta.main);`,
    "lib/a.mjs": "console.log(import.meta.filename, import.meta.main);",
  },
  "import.meta.resolve completes nothing": {
    ...PACKAGE,
    "main.mjs": `
      console.log(import.meta.resolve("./lib"), import.meta.resolve("./"), import.meta.resolve("./lib/index"));
      for (const name of [".", "./lib/", "./index", "./none.js", "fs", "dual", "https://a.invalid/b"]) {
        console.log(import.meta.resolve(name));
      }`,
    "index.js": "",
    "lib/index.js": "",
  },
  "data: URLs": {
    "main.mjs": `
      import a from "data:text/javascript,import { sep } from 'node:path'; export default sep";
      import b from "data:application/json,[1]" with { type: "json" };
      console.log(a, b);`,
  },
};
