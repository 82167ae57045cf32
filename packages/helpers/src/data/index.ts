// What code compiled from data imports calls.
export { importData } from "./dynamic-import.js";
export { inlineModule, inlineValue } from "./inline.js";
export { loadModule } from "./load.js";
