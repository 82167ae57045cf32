import type { RecordBrand, TupleBrand } from "@demerara/helpers/records";
import type { Is, IsAny, IsKnown, Nullish, Unchecked, When } from "./conditions.js";
import type { AnyMap, Collection, NoContainer } from "./containers.js";

type Defined = NonNullable<unknown>;

/** What a spread in an update gives, as the entries of a `Map`. */
type Contents<Source> = Source extends AnyMap
  ? Source
  : Source extends readonly (infer Element)[]
    ? ReadonlyMap<`${number}`, Element>
    : Source extends object
      ? ReadonlyMap<`${Exclude<keyof Source, symbol>}`, Required<Source>[Exclude<keyof Source, symbol>]>
      : never;

/** The names of src/containers.ts. A type that an array or a `Map` would fit says nothing of the kind. */
type KindOf<Container> = Container extends Nullish
  ? "nullish"
  : Container extends TupleBrand
    ? "tuple"
    : Container extends readonly unknown[]
      ? Container[number][] extends Container
        ? "array"
        : "fixed"
      : Container extends AnyMap
        ? "map"
        : Container extends RecordBrand
          ? "record"
          : Container extends NoContainer
            ? "unknown"
            : never[] extends Required<Container>
              ? "unknown"
              : "object";

export interface UpdateOperations {
  /** What `?.` adds to a result's type. */
  skipped(container: Defined): never;
  skipped(container: unknown): undefined;
  either<One, Other>(one: One, other: Other): One | Other;

  /** `link(result)?.value` puts an update that may be skipped into an optional chain. */
  link<Result extends Defined>(result: Result): { value: Result };
  link<Result>(result: Result | undefined): { value: Result } | undefined;

  /** What a merge makes of nothing, if it may start from nothing. */
  supplied(old: Defined, merged: unknown): never;
  supplied<Merged>(old: unknown, merged: Merged): Merged;

  target<Key, Value>(container: ReadonlyMap<Key, Value> | Nullish): { contents: ReadonlyMap<Key, Value> };
  target<Element>(container: readonly Element[] | Nullish): { contents: ReadonlyMap<`${number}`, Element> };
  target(container: unknown): { contents: unknown };
  contents<Source>(source: Source, ...when: When<IsAny<Source>>): Unchecked;
  contents<Source>(source: Source, ...when: When<IsKnown<Source>>): Contents<Source>;
  contents(source: unknown): Unchecked;

  /** Takes any object literal, and gives its keys the container's as their context. */
  fields<Container>(
    container: Container,
  ): (fields: { [Key in keyof Container]?: unknown } & Record<string, unknown>) => void;

  /** About what an update with `entries` gives. */
  extended<Container extends Collection>(container: Container | Nullish, entries: unknown): Container;
  extended<Container, Entries>(
    container: Container | Nullish,
    entries: Entries,
    ...when: When<Is<keyof Entries, keyof Container>>
  ): Container;
  extended<Container, Entries>(
    container: Container | Nullish,
    entries: Entries,
  ): Container & Omit<Entries, keyof Container>;

  describe<Container>(container: Container): { kinds: unknown extends Container ? "unknown" : KindOf<Container> };
  describeKey<Key>(key: Key): {
    kinds: unknown extends Key
      ? "unknown"
      : [Key] extends [number]
        ? "number"
        : [Key] extends [string]
          ? "string"
          : "unknown";
  };
  /** The value is in an object, where it widens as it would in a nested spread with no context. */
  describeValue<Declared, Holder>(
    declared: Declared,
    holder: Holder,
  ): { kinds: [Holder] extends [{ value: Declared }] ? "unknown" : "narrow" };
}
