import { LIBRARY } from "../library/list.js";
import { createNamespace, missingExport } from "./namespace.js";
import { nearestNames } from "./nearest-names.js";
import { isBuiltInSpecifier, keyIn, nameOf } from "./specifier.js";
import { realmTable, type Namespace } from "./table.js";

export interface Registry {
  /** Whether the module is shipped or shimmed. False for any other specifier. */
  hasModule(specifier: string): boolean;
  /** The module's frozen namespace. Throws if there is no such module. */
  import(specifier: string): Namespace;
  /** Adds or replaces a module, under `js:` or `std:`. Modules that are evaluated from now on see it. */
  export(specifier: string, exports: object): void;
  /** Makes `export` throw from now on: for these modules, or for all if none is given. */
  freezeModules(...specifiers: string[]): void;
}

/** `BuiltInModule` without the library's code: it imports shims only, and so adds no module to a bundle. */
export const shims: Registry = /*#__PURE__*/ Object.freeze({
  hasModule,
  import: importShim,
  export: exportShim,
  freezeModules,
});

/** `import { name } from specifier`, where the library has no such module or no such export. */
export function shimmedExport(specifier: string, name: string): unknown {
  const shipped = keyIn(LIBRARY, specifier);
  if (shipped && !findShim(specifier)) throw missingExport(specifier, name, LIBRARY[shipped]!);
  const namespace = importShim(specifier);
  if (!(name in namespace)) throw missingExport(specifier, name, Object.keys(namespace));
  return namespace[name];
}

export function findShim(specifier: unknown): Namespace | undefined {
  if (!isBuiltInSpecifier(specifier)) return undefined;
  const shim = realmTable().shims.get(nameOf(specifier));
  return shim && (shim.isPure || specifier.startsWith("std:")) ? shim.namespace : undefined;
}

function hasModule(specifier: string): boolean {
  return Boolean(findShim(specifier) ?? keyIn(LIBRARY, specifier));
}

function importShim(specifier: string): Namespace {
  const namespace = findShim(checked(specifier, "import"));
  if (namespace) return namespace;
  const shimmed = Array.from(realmTable().shims, ([name, { isPure }]) => `${isPure ? "js" : "std"}:${name}`);
  const known = [...new Set([...Object.keys(LIBRARY), ...shimmed])];
  throw new TypeError(`There is no built-in module "${specifier}". ${nearestNames(specifier, known)}`);
}

function exportShim(specifier: string, exports: object): void {
  const name = nameOf(checked(specifier, "export"));
  if (Object(exports) !== exports) {
    throw new TypeError(`Cannot export "${specifier}": its exports must be an object, not ${show(exports)}.`);
  }
  const namespace = createNamespace(exports);
  const table = realmTable();
  if (table.isAllFrozen || table.frozen.has(name)) {
    throw new TypeError(`Cannot export "${specifier}": it was frozen by BuiltInModule.freezeModules.`);
  }
  table.shims.set(name, { namespace, isPure: specifier.startsWith("js:") || hasModule(`js:${name}`) });
}

function freezeModules(...specifiers: string[]): void {
  const table = realmTable();
  const names = specifiers.map((specifier) => nameOf(checked(specifier, "freeze")));
  if (names.length === 0) table.isAllFrozen = true;
  for (const name of names) table.frozen.add(name);
}

function checked(specifier: unknown, action: string): string {
  if (isBuiltInSpecifier(specifier)) return specifier;
  throw new TypeError(`Cannot ${action} ${show(specifier)}: a built-in module is named "js:name" or "std:name".`);
}

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return Object(value) === value ? "an object" : String(value);
}
