// Writes `@demerara/helpers/types`, the ambient declarations of the built-in modules and globals, from the library's list.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { LIBRARY } from "../dist/esm/library/list.js";

const modules = Object.entries(LIBRARY).flatMap(([specifier, names]) => {
  const from = `"@demerara/helpers/${specifier.replace(":", "/")}"`;
  const body = `export * from ${from};${names.includes("default") ? ` export { default } from ${from};` : ""}`;
  return [...new Set([specifier, specifier.replace(/^js:/, "std:")])].map((name) => ({ name, body }));
});

const declarations = `${modules.map(({ name, body }) => `declare module "${name}" { ${body} }`).join("\n")}

/** What \`BuiltInModule.import\` gives for each specifier. A project may add its shims. */
interface BuiltInModules {
${modules.map(({ name }) => `  "${name}": typeof import("${name}");`).join("\n")}
}

declare const Record: typeof import("js:record-tuple").Record;
declare const Tuple: typeof import("js:record-tuple").Tuple;
declare const BuiltInModule: {
  import<Specifier extends keyof BuiltInModules>(specifier: Specifier): BuiltInModules[Specifier];
} & typeof import("@demerara/helpers").BuiltInModule;
`;

fs.writeFileSync(new URL("../dist/types.d.ts", import.meta.url), declarations);
// CommonJS gets a reference, not a copy, so that a project that reaches both files declares each global once.
fs.writeFileSync(new URL("../dist/types.d.cts", import.meta.url), '/// <reference path="./types.d.ts" />\n');

// Both builds name one set of record types. With two, TypeScript could not name those of the other in a declaration.
fs.writeFileSync(
  new URL("../dist/esm/records/types.d.ts", import.meta.url),
  'export * from "../../cjs/records/types.js";\n',
);

// The polyfill's types extend `Intl` in a way that clashes with TypeScript's own Temporal, an error in every project
// without `skipLibCheck`. So js:temporal takes them from a copy that is not checked.
const polyfill = createRequire(import.meta.url).resolve("temporal-polyfill");
const spec = path.dirname(createRequire(polyfill).resolve("temporal-spec"));
const [licence, types] = ["LICENSE", "index.d.ts"].map((name) => fs.readFileSync(path.join(spec, name), "utf8"));
for (const build of ["esm", "cjs"]) {
  const library = new URL(`../dist/${build}/library/`, import.meta.url);
  fs.writeFileSync(new URL("temporal-spec.d.ts", library), `// @ts-nocheck\n/* temporal-spec\n${licence}*/\n${types}`);
  const module = new URL("js/temporal.d.ts", library);
  fs.writeFileSync(module, fs.readFileSync(module, "utf8").replace('"temporal-polyfill"', '"../temporal-spec.js"'));
}
