export { cooked } from "../string/cooked.js";
export { reverse } from "../string/reverse.js";
