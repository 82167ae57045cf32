import type { Is, Nullish, When } from "./conditions.js";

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
}

type IsPattern<Key extends PropertyKey> = Record<never, never> extends Record<Key, 0> ? true : false;
type IsUnion<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? false : true) : never;
type IsKnown<Type> = Type extends unknown ? true : false;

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
