// What the two plugins that replace imports share.
export { isModuleRequest, type ImportBinding, type ModuleRequest } from "./bindings.js";
export { builtInStart } from "./built-in-specifier.js";
export { argumentsOf, isDynamicImport, staticString, withArguments, type DynamicImport } from "./dynamic-import.js";
export { Prologue } from "./prologue.js";
export { pure } from "./pure.js";
export { relativeSpecifier } from "./relative-specifier.js";
