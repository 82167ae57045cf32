/** The namespace of a data module. It is frozen; its value is not. */
export interface DataModule {
  readonly default: unknown;
}

/** The realm's one instance of the module with this key. */
export function instanceOf(key: string, createValue: () => unknown): DataModule {
  const realm = globalThis as Record<symbol, Map<string, DataModule> | undefined>;
  const instances = (realm[Symbol.for("demerara.data.v1")] ??= new Map());
  if (!instances.has(key)) instances.set(key, Object.freeze({ default: createValue() }));
  return instances.get(key)!;
}
