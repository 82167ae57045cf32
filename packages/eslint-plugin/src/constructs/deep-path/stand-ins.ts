/** The object whose methods stand in for paths and updates. It is never run. */
export const STAND_INS = "$demerara";

/** Its type, for the end of a file. So an old value and the parameters of a function in an entry are not `any`. */
export const DECLARATION = `
declare const ${STAND_INS}: {
  key(path: unknown): symbol;
  update<C extends readonly unknown[] | ReadonlyMap<unknown, unknown>>(container: C): (entries: unknown) => C;
  update<C extends {}>(container: C): <E>(entries: E) => C & Omit<E, keyof C | symbol>;
  update<C>(container: C | null | undefined): <E>(entries: E) => C & Omit<E, keyof C | symbol>;
  maybe<F>(update: F): F | undefined;
  step<C, K extends PropertyKey>(container: C, key: K): C extends null | undefined ? undefined
    : C extends ReadonlyMap<unknown, infer V> ? V | undefined
    : K extends keyof C ? C[K]
    : C extends readonly (infer E)[] ? E
    : unknown;
  step<C>(container: C, key: unknown): C extends ReadonlyMap<unknown, infer V> ? V | undefined
    : C extends readonly (infer E)[] ? E
    : C[keyof C];
  finder<E>(list: readonly E[] | null | undefined): (element: E, index: number) => unknown;
  expect<T>(old: T): (value: T) => T;
};`;
