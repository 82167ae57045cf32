/** The exports of a built-in module. It is frozen. */
export type Namespace = Readonly<Record<string, unknown>>;

export interface Shim {
  namespace: Namespace;
  /** Whether the module also answers to `js:`. Every module answers to `std:`. */
  isPure: boolean;
}

export interface ShippedModule {
  /** The first copy of each export that the realm met, so that two copies of this package give one module. */
  exports: Map<string, unknown>;
  namespace?: Namespace;
}

/** The realm's registry. Modules are listed by name, without the prefix. */
interface Table {
  shims: Map<string, Shim>;
  shipped: Map<string, ShippedModule>;
  frozen: Set<string>;
  isAllFrozen: boolean;
}

export function realmTable(): Table {
  const realm = globalThis as Record<symbol, Table | undefined>;
  return (realm[Symbol.for("demerara.registry.v1")] ??= {
    shims: new Map(),
    shipped: new Map(),
    frozen: new Set(),
    isAllFrozen: false,
  });
}
