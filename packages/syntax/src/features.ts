/** The names of the options that turn each construct off, in the order in which they are lowered. */
export const FEATURES = [
  "negatedIn",
  "recordTuple",
  "deepPath",
  "conditionDeclarations",
  "exportStarStar",
  "forHasIn",
  "moduleAttributes",
  "builtinModules",
] as const;
export type Feature = (typeof FEATURES)[number];

/** The features that have syntax of their own. Each tool has a table with these keys, so none can miss a construct. */
export type SyntaxFeature = Exclude<Feature, "builtinModules">;

/** The package that compiles a feature. */
export function pluginName(feature: Feature): string {
  return `@demerara/babel-plugin-${feature.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
