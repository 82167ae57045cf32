import { createNamespace } from "./namespace.js";
import { findShim, type Registry } from "./shims.js";
import { keyIn } from "./specifier.js";
import type { Namespace } from "./table.js";

const snapshots = /*#__PURE__*/ new WeakMap<object, Namespace>();

/** `registry`, as seen by a file that was compiled with the option `modules`. */
export function withModules(registry: Registry, mapped: Readonly<Record<string, object>>): Registry {
  return Object.freeze({
    ...registry,
    hasModule: (specifier: string) => keyIn(mapped, specifier) !== undefined || registry.hasModule(specifier),
    import(specifier: string) {
      const key = keyIn(mapped, specifier);
      return key && !findShim(specifier) ? snapshotOf(mapped[key]!) : registry.import(specifier);
    },
  });
}

function snapshotOf(exports: object): Namespace {
  if (!snapshots.has(exports)) snapshots.set(exports, createNamespace(exports));
  return snapshots.get(exports)!;
}
