import type { Is, IsKnown, Nullish, When } from "./conditions.js";
import type { Collection } from "./containers.js";

type Widened<Value> = Value extends string
  ? string
  : Value extends number
    ? number
    : Value extends boolean
      ? boolean
      : Value;

/** The place of a path's value. */
interface Slot<Declared> {
  /** Assigning to it checks the value, and gives that its contextual type. */
  value: Declared;
  /** The value's type in the result. A literal stays one if the slot wants no wider type. */
  settle<Value>(value: Value, ...when: When<Is<Widened<Value>, Declared>>): Value;
  settle<Value extends Declared>(value: Value): Value;
  /** The assignment has reported this value, and one error is enough. */
  settle(value: unknown): Declared;
  /** What stands in for a value that the assignment has reported, and nothing for any other. */
  fallback(value: never): undefined;
  fallback<Value>(value: Value, ...when: When<Is<Value, Declared>>): undefined;
  fallback(value: unknown): NonNullable<Declared>;
}

type IsPattern<Key extends PropertyKey> = Record<never, never> extends Record<Key, 0> ? true : false;
type IsUnion<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? false : true) : never;

/** It also drops a record's brand, as a spread would. */
type Without<Container, Key> = {
  [Kept in keyof Container as Exclude<Kept, Key | typeof Symbol.toStringTag>]: Container[Kept];
};
type WithOptional<Container, Key> = Without<Container, Key> & {
  [Gone in keyof Container as Gone extends Key ? Gone : never]?: Container[Gone];
};

export interface ValueOperations {
  /** The declared container, unless only the narrowed one is sure to have the key. */
  holder<Declared, Key extends keyof Declared>(key: Key, declared: Declared | Nullish, narrowed: unknown): Declared;
  holder<Narrowed>(key: unknown, declared: unknown, narrowed: Narrowed): Narrowed;

  slot<Declared>(declared: Declared): Slot<Declared>;
  /** The slot of an element whose type cannot change. In an object, it can. */
  element<Declared>(container: Collection | Nullish, declared: Declared): Slot<Declared>;
  element(container: unknown, declared: unknown): Slot<unknown>;
  /** Past it, a literal has no check for excess keys. */
  same<Value>(value: Value): Value;

  /** What a `delete` leaves. With a key such as any `string`, no property is known to go. */
  omit<Container, Key extends PropertyKey>(container: Container, key: Key, ...when: When<IsPattern<Key>>): Container;
  omit<Container, Key extends PropertyKey>(
    container: Container,
    key: Key,
    ...when: When<Is<IsUnion<Key>, true>>
  ): WithOptional<Container, Key>;
  omit<Container, Key extends PropertyKey>(
    container: Container,
    key: Key,
    ...when: When<IsKnown<Container | Key>>
  ): Without<Container, Key>;
  omit<Container, Key extends PropertyKey>(
    container: Container,
    key: Key,
    ...when: When<IsKnown<Key>>
  ): Omit<Container, Key>;
  omit<Container>(container: Container, key: unknown): Container;
}
