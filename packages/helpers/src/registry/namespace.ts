import { nearestNames } from "./nearest-names.js";
import type { Namespace } from "./table.js";

/** A frozen snapshot, shaped like the namespace of an ES module. */
export function createNamespace(exports: object): Namespace {
  const namespace = Object.create(null);
  for (const name of Object.keys(exports).sort()) namespace[name] = (exports as Namespace)[name];
  return Object.freeze(Object.defineProperty(namespace, Symbol.toStringTag, { value: "Module" }));
}

export function missingExport(specifier: string, name: string, names: readonly string[]): SyntaxError {
  return new SyntaxError(`The built-in module "${specifier}" has no export "${name}". ${nearestNames(name, names)}`);
}
