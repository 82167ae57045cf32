export { interleave } from "../iterator/interleave.js";
export { slice } from "../iterator/slice.js";
