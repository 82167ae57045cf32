export { apply } from "../patch/apply.js";
export { diff } from "../patch/diff.js";
export type { Operation } from "../patch/operation.js";
