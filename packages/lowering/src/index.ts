export type { BabelApi, FunctionNames, LoweredFile, Lowering, Placed, Site } from "./contract.js";
export {
  combinePlugins,
  createLowerings,
  definePlugin,
  type FeaturePlugin,
  type FeaturePlugins,
  type Plugin,
  readerOnly,
} from "./babel/define-plugin.js";
export { constructStarts, mayHoldConstruct } from "./tree/construct-ranges.js";
export { lowerFile } from "./lower-file.js";
export type { Embedding, SourceFile } from "./source-file.js";
export { withLenientBuilders } from "./tree/builders.js";
export { headerOf } from "./tree/top-of-file.js";
export { OPTION_NAMES, type OptionName, type Options, readOptions, type TypeReader } from "./options/options.js";
export { helpersPackageFor } from "./host/helpers-package.js";
export { freeReads } from "./names/free-reads.js";
export { isWritten } from "./names/name-roles.js";
export { valueReads } from "./names/used-names.js";
export { placeAt } from "./tree/place-at.js";
export * from "./imports/index.js";
export { childKeys, walk } from "./tree/walk.js";
