export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** All that a record or tuple can hold. */
export type Immutable = Primitive | RecordBrand | TupleBrand;

/** The constraint on a record's fields. Unlike an index signature, it accepts interfaces. */
export type Fields<Shape> = { readonly [Key in keyof Shape]: Key extends symbol ? never : Immutable };

// The brands are accessors of classes because TypeScript leaves those out of a spread: `{ ...record }` is no record.
declare class RecordTag {
  get [Symbol.toStringTag](): "Record";
}

// A record must fit an index signature. TypeScript infers one for an interface only if a namespace shares its name.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RecordBrand extends RecordTag {}
// eslint-disable-next-line @typescript-eslint/no-namespace
export declare namespace RecordBrand {
  const mergedForIndexSignatures: never;
}

export declare class TupleBrand {
  get [Symbol.toStringTag](): "Tuple";
}

/** A record: `RecordOf<{ x: number; y: number }>`. */
export type RecordOf<Shape extends Fields<Shape> = { [key: string]: Immutable }> = Readonly<Shape> & RecordBrand;

/** A tuple: `TupleOf<[number, string]>`, or `TupleOf<number[]>` for any length. */
export type TupleOf<Items extends readonly Immutable[] = Immutable[]> = TupleMethods<Items[number]> & Readonly<Items>;

type Visitor<Item extends Immutable, Result> = (item: Item, index: number, tuple: TupleOf<Item[]>) => Result;
type Spread<Item> = Item extends readonly (infer Inner extends Immutable)[] ? Inner : Extract<Item, Immutable>;
type Shallower = [never, 0, 1, 2, 3, 4, 5, 6, 7];
type Flat<Item, Depth extends number> = Depth extends 0
  ? Extract<Item, Immutable>
  : Item extends readonly (infer Inner)[]
    ? Flat<Inner, Shallower[Depth] extends number ? Shallower[Depth] : 8>
    : Extract<Item, Immutable>;

/** Stands in for a type error. An overload cannot refuse a call: the array's own overload would then take it. */
export interface Throws {
  readonly "A tuple holds only primitives, records and tuples. For objects, use Array.from(tuple, change).": never;
}

/** The methods that return a tuple. The others are those of a readonly array. */
export interface TupleMethods<Item extends Immutable> extends TupleBrand {
  concat<Added extends (Immutable | readonly Immutable[])[]>(
    ...items: Added
  ): TupleOf<(Item | Spread<Added[number]>)[]>;
  filter<Kept extends Item>(
    test: (item: Item, index: number, tuple: TupleOf<Item[]>) => item is Kept,
    thisArg?: unknown,
  ): TupleOf<Kept[]>;
  filter(test: Visitor<Item, unknown>, thisArg?: unknown): TupleOf<Item[]>;
  flat<Depth extends number = 1>(depth?: Depth): TupleOf<Extract<Flat<Item, Depth>, Immutable>[]>;
  flatMap<Result extends Immutable | readonly Immutable[]>(
    change: Visitor<Item, Result>,
    thisArg?: unknown,
  ): TupleOf<Spread<Result>[]>;
  map<Result extends Immutable>(change: Visitor<Item, Result>, thisArg?: unknown): TupleOf<Result[]>;
  map(change: Visitor<Item, object>, thisArg?: unknown): Throws;
  slice(start?: number, end?: number): TupleOf<Item[]>;
  toReversed(): TupleOf<Item[]>;
  toSorted(compare?: (a: Item, b: Item) => number): TupleOf<Item[]>;
  toSpliced(start: number, count?: number, ...items: Item[]): TupleOf<Item[]>;
  with(index: number, item: Item): TupleOf<Item[]>;
  popped(): TupleOf<Item[]>;
  pushed<Added extends Immutable = Item>(...items: Added[]): TupleOf<(Item | Added)[]>;
  reversed(): TupleOf<Item[]>;
  shifted(): TupleOf<Item[]>;
  sorted(compare?: (a: Item, b: Item) => number): TupleOf<Item[]>;
  spliced(start: number, count?: number, ...items: Item[]): TupleOf<Item[]>;
  unshifted<Added extends Immutable = Item>(...items: Added[]): TupleOf<(Item | Added)[]>;
}

export interface RecordConstructor {
  <Shape extends RecordBrand>(record: Shape): Shape;
  <Shape extends object & Fields<Shape>>(object: Shape): RecordOf<Shape>;
  fromEntries<Value extends Immutable>(
    entries: Iterable<readonly [string | number, Value]>,
  ): RecordOf<{ [key: string]: Value }>;
  isRecord(value: unknown): value is RecordOf;
  [Symbol.hasInstance](value: unknown): value is RecordOf;
}

export interface TupleConstructor {
  /** @ts-expect-error `this` stands for the constraint, which would keep `Tuple(0, 0)` from widening as `[0, 0]` does. */
  <Items extends unknown[]>(this: Items extends Immutable[] ? unknown : never, ...items: Items): TupleOf<Items>;
  <Items extends Immutable[]>(...items: Items): TupleOf<Items>;
  of<Items extends Immutable[]>(...items: Items): TupleOf<Items>;
  from<Item extends Immutable>(items: Iterable<Item> | ArrayLike<Item>): TupleOf<Item[]>;
  from<Source, Item extends Immutable>(
    items: Iterable<Source> | ArrayLike<Source>,
    change: (item: Source, index: number) => Item,
    thisArg?: unknown,
  ): TupleOf<Item[]>;
  isTuple(value: unknown): value is TupleOf;
  [Symbol.hasInstance](value: unknown): value is TupleOf;
}
