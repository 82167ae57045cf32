export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** All that a record or tuple can hold. */
export type Immutable = Primitive | RecordBrand | TupleBrand;

/** The constraint on a record's fields. Unlike an index signature, it accepts interfaces. */
export type Fields<Shape> = { readonly [Key in keyof Shape]: Key extends symbol ? never : Immutable };

// The brands are accessors of classes because TypeScript leaves those out of a spread: `{ ...record }` is no record.
export declare class RecordBrand {
  get [Symbol.toStringTag](): "Record";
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

/** The methods that return a tuple. The others are those of a readonly array. */
export interface TupleMethods<Item extends Immutable> extends TupleBrand {
  concat<Added extends Immutable | readonly Immutable[] = never>(...items: Added[]): TupleOf<(Item | Spread<Added>)[]>;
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
