export { createMissing, finish } from "./draft.js";
export { copyArray, isPlain, isStep, shape } from "./fast-path.js";
export { addEntries, addMethod, setPrototype } from "./other-entries.js";
export { deletePath, setPath } from "./path-entries.js";
