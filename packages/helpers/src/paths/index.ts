export { isObject } from "./containers.js";
export { createMissing, finish } from "./draft.js";
export { copyArray, isPlain, isStep } from "./fast-path.js";
export { addEntries, addMethod, setPrototype } from "./other-entries.js";
export { deletePath, setPath, setPathToAnonymous } from "./path-entries.js";
