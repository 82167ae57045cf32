// Writes `@demerara/helpers/types`, the ambient declarations of the built-in modules and globals, from the library's list.
import fs from "node:fs";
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
