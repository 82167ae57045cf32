// Compiled code imports a library module itself, so that bundlers see what it uses, and passes it through here.
import { createNamespace, missingExport } from "./namespace.js";
import { nameOf } from "./specifier.js";
import { realmTable, type Namespace, type ShippedModule } from "./table.js";

/** `import { name } from specifier`, where the library gives `value`. */
export function shippedExport(specifier: string, name: string, value: unknown): unknown {
  const shim = realmTable().shims.get(nameOf(specifier))?.namespace;
  if (shim && !(name in shim)) throw missingExport(specifier, name, Object.keys(shim));
  return shippedMember(specifier, name, value);
}

/** `namespace.name`, where the library gives `value`. Unlike an import, it is `undefined` if a shim lacks it. */
export function shippedMember(specifier: string, name: string, value: unknown): unknown {
  const shim = realmTable().shims.get(nameOf(specifier));
  if (shim) return shim.namespace[name];
  const { exports } = shippedModule(specifier);
  if (!exports.has(name)) exports.set(name, value);
  return exports.get(name);
}

/** `import * as namespace from specifier`, where the library gives `exports`. */
export function shippedNamespace(specifier: string, exports: object): Namespace {
  const shim = realmTable().shims.get(nameOf(specifier));
  if (shim) return shim.namespace;
  return (shippedModule(specifier).namespace ??= createNamespace(
    Object.fromEntries(Object.entries(exports).map(([name, value]) => [name, shippedMember(specifier, name, value)])),
  ));
}

function shippedModule(specifier: string): ShippedModule {
  const { shipped } = realmTable();
  const name = nameOf(specifier);
  if (!shipped.has(name)) shipped.set(name, { exports: new Map() });
  return shipped.get(name)!;
}
