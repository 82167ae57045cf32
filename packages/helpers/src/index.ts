export { Record, Tuple } from "./records/index.js";
export { BuiltInModule } from "./registry/built-in-module.js";
