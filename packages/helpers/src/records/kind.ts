/**
 * How code that must not import the record runtime, such as the path helpers, works with records and tuples. Each
 * inherits its kind under `Symbol.for("demerara.kind.v1")`. Other versions of this package rely on these members.
 */
export interface Kind<Draft extends object = object> {
  readonly name: "record" | "tuple";
  /** Whether `value` is of this kind, and does not merely inherit from one that is. */
  has(value: unknown): boolean;
  /** A new plain object or array with the contents of `value`. */
  open(value: object): Draft;
  /** The record or tuple with the contents of `draft`, to which the caller has added no symbol key and no getter. */
  close(draft: Draft): object;
  /** `#{}`. Only tuples have it, and not those of the first release. */
  emptyRecord?(): object;
}

export const KIND = Symbol.for("demerara.kind.v1");
