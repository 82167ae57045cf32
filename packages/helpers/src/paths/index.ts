export { isObject } from "./containers.js";
export { copyArray, findStep, isPlain, isPlainOrArray, isStep, isTrueSpread, removeAt } from "./fast-path.js";
export { createMissing, finish, resume, update } from "./lifecycle.js";
export { enter, leave, spreadInto } from "./merges.js";
export { addEntries, addMethod, setPrototype } from "./other-entries.js";
export { deletePath, oldValue, put, reaches, seek, setPath, setPathToAnonymous } from "./path-entries.js";
