// Writes the code of src/registry/library-modules.d.ts from the library's list. Run it after tsc.
// A synchronous import needs static imports in an ES module, while CommonJS can wait until a module is asked for.
import fs from "node:fs";
import { LIBRARY } from "../dist/esm/library/list.js";

const modules = Object.keys(LIBRARY).map((specifier) => ({
  key: JSON.stringify(specifier),
  file: JSON.stringify(`../library/${specifier.replace(":", "/")}.js`),
  local: specifier.replace(/\W/g, "_"),
}));

const builds = {
  esm: [
    ...modules.map(({ file, local }) => `import * as ${local} from ${file};`),
    "export const LIBRARY_MODULES = {",
    ...modules.map(({ key, local }) => `  ${key}: () => ${local},`),
    "};",
  ],
  cjs: [
    '"use strict";',
    "exports.LIBRARY_MODULES = {",
    ...modules.map(({ key, file }) => `  ${key}: () => require(${file}),`),
    "};",
  ],
};

for (const [build, lines] of Object.entries(builds)) {
  fs.writeFileSync(new URL(`../dist/${build}/registry/library-modules.js`, import.meta.url), `${lines.join("\n")}\n`);
}
