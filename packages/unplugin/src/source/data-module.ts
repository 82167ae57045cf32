import { DATA_TYPES, dataModuleSource } from "@demerara/babel-plugin-module-attributes/data-module";
import { helpersPackageFor, type Options } from "@demerara/lowering";

/** Whether the plugin makes the modules of this type. With `attributeOutput: "standard"`, the bundler makes its own. */
export function isDataType(type: string | undefined, options: Options): type is string {
  const { moduleAttributes, types, attributeOutput } = options;
  if (!moduleAttributes || type === undefined) return false;
  if (Object.hasOwn(types, type)) return true;
  return attributeOutput !== "standard" && DATA_TYPES.some((known) => known === type);
}

/** The text of the ES module that stands for a data file in the bundle. Its imports resolve from `place`. */
export function dataModule(file: string, type: string, { types }: Options, root: string, place = file): string {
  return dataModuleSource(file, type, types, root, helpersPackageFor(place));
}

/** Why a file cannot be a data module, if it cannot. The message goes into the bundle, so it names no path. */
export function dataFailure(file: string, specifier: string, type: string, options: Options): string | undefined {
  try {
    dataModuleSource(file, type, options.types);
    return undefined;
  } catch (error) {
    return (error as Error).message.replaceAll(file, () => specifier);
  }
}
