// What the two plugins that replace imports share.
export { bindingsOf, isModuleRequest, type ImportBinding, type ModuleRequest } from "./bindings.js";
export { argumentsOf, isDynamicImport, staticString, withArguments, type DynamicImport } from "./dynamic-import.js";
export { Prologue } from "./prologue.js";
export { pure } from "./pure.js";
export { relativeSpecifier } from "./relative-specifier.js";
