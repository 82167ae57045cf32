/** The value of each variable. A context is never changed: `run` makes a new one. */
export type Context = ReadonlyMap<object, unknown>;

/** The part of `AsyncLocalStorage` that is used here. */
export interface ContextStorage {
  getStore(): Context | undefined;
  run<Result>(context: Context | undefined, callback: () => Result): Result;
}

const STORAGE = Symbol.for("demerara.async-context.v1");

/** One for the realm, so that a snapshot from one copy of this package restores the variables of another. */
export function contextStorage(): ContextStorage {
  const shared: ContextStorage | undefined = Reflect.get(globalThis, STORAGE);
  if (shared) return shared;

  // Some edge runtimes offer the class as a global.
  const AsyncLocalStorage: (new () => ContextStorage) | undefined =
    globalThis.process?.getBuiltinModule?.("async_hooks")?.AsyncLocalStorage ??
    Reflect.get(globalThis, "AsyncLocalStorage");
  if (!AsyncLocalStorage) {
    throw new Error("std:async-context needs AsyncLocalStorage to carry values across await, and this host lacks it.");
  }
  const storage = new AsyncLocalStorage();
  Object.defineProperty(globalThis, STORAGE, { value: storage });
  return storage;
}
