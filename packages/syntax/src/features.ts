/** The names of the options that turn each construct off, in the order in which they are lowered. */
export const FEATURES = ["negatedIn", "recordTuple", "deepPath", "moduleAttributes", "builtinModules"] as const;
export type Feature = (typeof FEATURES)[number];

/** The package that compiles a feature. */
export function pluginName(feature: Feature): string {
  return `@demerara/babel-plugin-${feature.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}
