import type { RecordBrand } from "@demerara/helpers/records";
import type { Is, IsAny, Nullish, Unchecked, When } from "./conditions.js";

export type AnyMap<Value = unknown> = ReadonlyMap<unknown, Value>;
export type Collection = readonly unknown[] | AnyMap;

type List<Element> = readonly Element[] | Nullish;
type Finder<Element> = (element: Element, index: number) => unknown;
type Guard<Element, Found extends Element> = (element: Element, index: number) => element is Found;

/** A class instance is none either, but TypeScript cannot tell one from a plain object. */
export type NoContainer =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | ((...parameters: never) => unknown)
  | Date
  | RegExp
  | Promise<unknown>
  | ReadonlySet<unknown>
  | WeakMap<object, unknown>
  | ArrayBufferView;

/** Why no path can step from `Container` by `Name`. TypeScript prints it as the type that was expected. */
type Reason<Container, Name> =
  IsAny<Container> extends true
    ? never
    : Container extends ReadonlyMap<infer Key, unknown>
      ? [Name] extends [Key]
        ? never
        : "a Map with such a key"
      : Container extends readonly unknown[]
        ? [Name] extends [`${number}`]
          ? never
          : "an object: a step into an array or tuple is an index"
        : Container extends NoContainer
          ? "a container: a path steps only into a plain object, record, array, tuple or Map"
          : never;

type IsRefused<Container, Name> = [Reason<Container, Name>] extends [never] ? false : true;

type HasCollection<Holder> = [Extract<Holder, Collection>] extends [never] ? false : true;

/** The parts of `kind.collection ?? (kind.isObject && { …, ...kind.brand })`, the copy of a container. */
interface Kind<Kept, IsObject, Brand> {
  collection: Kept;
  isObject: IsObject;
  brand: Brand;
}

/** A spread drops a record's brand, and keeps an index signature only if all its parts have one. */
type SpreadBrand = { [Symbol.toStringTag]: "Record"; [key: string]: never };

export interface ContainerOperations {
  /** The type that is declared under a key. */
  child<Value>(container: AnyMap<Value> | Nullish, key: unknown): Value;
  child<Container, Key extends keyof Container>(container: Container | Nullish, key: Key): Container[Key];
  child<Element>(container: List<Element>, finder: Finder<Element>): Element;
  child(container: unknown, key: unknown): Unchecked;

  childOrEmpty<Value>(container: AnyMap<Value>, key: unknown): Value;
  childOrEmpty<Container, Key extends keyof Container>(container: Container, key: Key): NonNullable<Container[Key]>;
  childOrEmpty(container: unknown, key: unknown): Record<never, never>;

  /** The same as `child`, but narrowed as the plain `read` is. Past a `Map`, that read has failed. */
  step<Value>(container: AnyMap<Value> | Nullish, key: unknown, read: unknown): Value;
  step<Container, Key extends keyof Container, Read>(
    container: Container | Nullish,
    key: Key,
    read: Read,
    ...when: When<IsAny<Read>>
  ): Container[Key];
  step<Container, Key extends keyof Container, Read>(
    container: Container | Nullish,
    key: Key,
    read: Read,
    ...when: When<Is<undefined, Container[Key]>>
  ): Read;
  /** The `undefined` that `noUncheckedIndexedAccess` adds to an index signature does not count: the path throws. */
  step<Container, Key extends keyof Container, Read>(
    container: Container | Nullish,
    key: Key,
    read: Read | undefined,
    ...when: When<Is<string, keyof Container>>
  ): Read;
  step<Element, Found extends Element>(container: List<Element>, guard: Guard<Element, Found>, read: unknown): Found;
  step<Element>(container: List<Element>, finder: Finder<Element>, read: unknown): Element;
  step<Read>(container: unknown, key: unknown, read: Read): Read;

  /** The same for a step that may be missing: what `read`, or `get` on a `Map`, gives. */
  find<Value>(container: AnyMap<Value> | Nullish, key: unknown, read: unknown): Value | undefined;
  find<Container, Key extends keyof Container, Read>(
    container: Container | Nullish,
    key: Key,
    read: Read,
    ...when: When<IsAny<Read>>
  ): Container[Key];
  find<Container, Read>(container: Container | Nullish, key: PropertyKey, read: Read): Read;
  find<Element, Found extends Element>(container: List<Element>, guard: Guard<Element, Found>, read: unknown): Found;
  find<Element>(container: List<Element>, finder: Finder<Element>, read: unknown): Element;
  find<Read>(container: unknown, key: unknown, read: Read): Read;

  defined<Value>(value: Value | undefined): Value;
  present<Value>(value: Value | Nullish): Value;

  /** The container as an object whose properties are its steps. */
  view<Container, Name extends string = never>(
    container: Container,
    name?: Name,
    ...when: When<IsRefused<Container, Name>>
  ): Unchecked;
  view<Key, Value>(container: ReadonlyMap<Key, Value> | Nullish, name?: string): Record<Key & string, Value>;
  view<Container>(container: Container | Nullish, name?: string): Container;

  /** Passes a container on if it lies inside a collection, whose type a new key cannot change. */
  sealed<Holders extends unknown[], Container>(
    holders: [...Holders],
    container: Container | Nullish,
    ...when: When<HasCollection<Holders[number]>>
  ): Container;
  sealed(holders: unknown[], container: unknown): Unchecked;

  /** Checks the key of a `Map`, types a finder, and passes any other on, to index the `view`. */
  key<Key>(container: ReadonlyMap<Key, unknown> | Nullish): (key: Key) => never;
  key<Element>(container: List<Element>): { (finder: Finder<Element>): number; <const Key>(key: Key): Key };
  key(container: unknown): <const Key>(key: Key) => Key;

  refusal<Container, Name extends string = never>(
    container: Container,
    name?: Name,
    ...when: When<IsRefused<Container, Name>>
  ): { reason: Reason<Container, Name> };
  refusal(container: unknown, name?: string): { reason: unknown };

  kind(container: Nullish): Kind<undefined, true, object>;
  kind<Container extends Collection>(container: Container | Nullish): Kind<Container, never, object>;
  kind(container: RecordBrand | Nullish): Kind<undefined, true, SpreadBrand>;
  kind(container: unknown): Kind<undefined, true, object>;

  /** Takes the probes of an entry. To spread an `object` changes no type. */
  probe(...probes: unknown[]): object;
  any: Unchecked;
  never: never;
}
