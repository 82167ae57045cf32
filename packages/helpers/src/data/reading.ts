// What the compiler shares with the loader, so that a file reads the same at compile time and at run time.
export { decodeText } from "./decode-text.js";
export { digest, instanceKey } from "./instance-key.js";
export { instanceOf } from "./instances.js";
export { placeInPackage } from "./package-place.js";
export { parseJsonFile } from "./parse-json.js";
export { readDataFile } from "./read-file.js";
export { DATA_TYPES, type DataType } from "./types.js";
