// For hosts that make each data file a module of its own.
import { helpersPackageFor, type Options } from "@demerara/lowering";
import { inlineArguments, readContent } from "./content.js";
import { quote } from "./quote.js";

export { DATA_TYPES } from "@demerara/helpers/data/reading";

/** The text of an ES module whose default export is the file's value. Throws a compile error that names the file. */
export function dataModuleSource(
  file: string,
  type: string,
  types: Options["types"] = {},
  cwd = process.cwd(),
  helpersPackage = helpersPackageFor(file),
): string {
  const content = readContent({ file, name: file, type }, types, cwd);
  const parameters = inlineArguments(content, file.replace(/.*[\\/]/, ""));
  return [
    `import { inlineValue } from ${JSON.stringify(`${helpersPackage}/data`)};`,
    `export default /*#__PURE__*/ inlineValue(${parameters.map(quote).join(", ")});`,
    "",
  ].join("\n");
}
