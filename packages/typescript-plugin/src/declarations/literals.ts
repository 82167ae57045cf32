import type { Fields, Immutable, RecordBrand, RecordOf, TupleBrand, TupleOf } from "@demerara/helpers/records";
import type { Is, Unchecked, When } from "./conditions.js";

/** `Immutable`, but the error for an object literal is then about the object, and not about its first key. */
type PrimitiveRecordOrTuple = Exclude<Immutable, object> | ((RecordBrand | TupleBrand) & { [key: string]: Unchecked });

/** The `[]` makes TypeScript infer a type for each position. */
type List<Item = unknown> = readonly Item[] | [];

/** A copy of a record on a path has its brand as a plain property. */
type Contents<Shape> = {
  [Key in keyof Shape]: Key extends string | number | keyof RecordBrand ? PrimitiveRecordOrTuple : never;
};

/**
 * The first of each pair has no constraint, so that `#[0, false]` widens as `[0, false]` does. The second takes generic
 * contents, and reports what may not be inside.
 */
export interface LiteralOperations {
  /** @ts-expect-error `when` stands for the constraint. */
  record<Shape>(fields: Shape, ...when: When<Is<Shape, Fields<Shape>>>): RecordOf<Shape>;
  /** @ts-expect-error `Contents` stands for the constraint. */
  record<Shape extends Contents<Shape>>(fields: Shape): RecordOf<Shape>;

  /** @ts-expect-error `when` stands for the constraint. */
  tuple<Items extends List>(items: Items, ...when: When<Is<Items, readonly Immutable[]>>): TupleOf<Items>;
  tuple<Items extends List<PrimitiveRecordOrTuple>>(items: Items): TupleOf<Items>;
}
