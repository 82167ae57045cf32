export { createMissing, finish } from "./draft.js";
export { addEntries, addMethod, setPrototype } from "./other-entries.js";
export { deletePath, setPath } from "./path-entries.js";
