export { Record, Tuple } from "../../records/index.js";
export type { Immutable, RecordOf, TupleOf } from "../../records/index.js";
