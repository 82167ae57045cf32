export { canonicalize } from "../json/canonicalize.js";
export { parseImmutable } from "../json/parse-immutable.js";
