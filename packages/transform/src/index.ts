export { helpersPackageFor } from "@demerara/lowering";
export { framed } from "./code-frame.js";
export { type Draft, type LoweredText, lowerText, lowerTree } from "./lower-text.js";
export { parserOptionsFor } from "./language.js";
export { parseText } from "./read-text.js";
export type { Language, Settings, SourceMap } from "./settings.js";
export { mayNeedLowering } from "./signs.js";
