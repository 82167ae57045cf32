import { createRuntime } from "./runtime.js";
import type { Fields, Immutable, RecordConstructor, RecordOf, TupleConstructor, TupleOf } from "./types.js";

export type {
  Fields,
  Immutable,
  RecordBrand,
  RecordConstructor,
  RecordOf,
  Throws,
  TupleBrand,
  TupleConstructor,
  TupleMethods,
  TupleOf,
} from "./types.js";

/**
 * What every copy of this package in a realm shares. The first to load provides it, so the table, the hashes and the
 * brands stay private to one copy, and only these members are a format. A later version may add members and must
 * keep these: under another key, its values would not equal those of older copies.
 */
interface Runtime {
  record<Shape extends Fields<Shape>>(this: void, fields: Shape): RecordOf<Shape>;
  namedRecord: Runtime["record"];
  tuple<Items extends readonly Immutable[] | []>(this: void, items: Items): TupleOf<Items>;
  Record: RecordConstructor;
  Tuple: TupleConstructor;
}

const RUNTIME = Symbol.for("demerara.records.v1");
const runtime: Runtime = Reflect.get(globalThis, RUNTIME) ?? createRuntime();
// Fails quietly on a frozen global object, where each copy then has a table of its own.
Reflect.defineProperty(globalThis, RUNTIME, { value: runtime });

/** `#{ … }`, from the same literal without the `#`. */
export const record = runtime.record;
/** A quicker `record`, for a literal that names each key: with no spread and no computed key, none is a symbol. */
export const namedRecord = runtime.namedRecord;
/** `#[ … ]`, from the same literal without the `#`. */
export const tuple = runtime.tuple;
export const Record = runtime.Record;
export const Tuple = runtime.Tuple;
