// The two modules that the build writes. src/generated.d.ts has their types.
import fs from "node:fs";
import path from "node:path";
import { LIBRARY } from "@demerara/helpers/library";
import helpers from "@demerara/helpers/package.json" with { type: "json" };

const DEMOS = path.join(import.meta.dirname, "../demos");
const OTHER_PACKAGES = ["immer", "preact", "preact/jsx-runtime", "preact-render-to-string"];

/** demos/list.json, with the files of each demo's folder. */
export function demosModule() {
  const list = JSON.parse(fs.readFileSync(path.join(DEMOS, "list.json"), "utf8"));
  return `export default ${JSON.stringify(list.map((demo) => ({ ...demo, files: filesOf(demo.id) })))};`;
}

function filesOf(id) {
  const isMain = (name) => name.startsWith("main.");
  return fs
    .readdirSync(path.join(DEMOS, id))
    .sort((a, b) => isMain(b) - isMain(a))
    .map((name) => ({ name, text: fs.readFileSync(path.join(DEMOS, id, name), "utf8") }));
}

/** All that a visitor's compiled code may import, by specifier. */
export function packagesModule() {
  const entries = Object.keys(helpers.exports).filter((entry) => helpers.exports[entry].import && !entry.includes("*"));
  const library = Object.keys(LIBRARY).map((specifier) => specifier.replace(":", "/"));
  const specifiers = [...entries, ...library]
    .map((entry) => path.posix.join(helpers.name, entry))
    .concat(OTHER_PACKAGES)
    .filter((specifier, index, all) => all.indexOf(specifier) === index);
  const imports = specifiers.map((specifier, index) => `import * as p${index} from "${specifier}";`);
  const table = specifiers.map((specifier, index) => `"${specifier}": p${index}`);
  return `${imports.join("\n")}\nexport default { ${table.join(", ")} };`;
}
