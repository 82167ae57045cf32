export type { BabelApi, LoweredFile, Lowering, Placed, Site } from "./contract.js";
export { definePlugin, type Plugin, readerOnly } from "./define-plugin.js";
export { OPTION_NAMES, type OptionName, type Options, readOptions, type TypeReader } from "./options.js";
export { freeReads } from "./names/free-reads.js";
export { isWritten } from "./names/name-roles.js";
export { valueReads } from "./names/used-names.js";
export { placeAt } from "./place-at.js";
export * from "./imports/index.js";
export { walk } from "./walk.js";
