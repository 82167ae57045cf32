import { LIBRARY_MODULES } from "./library-modules.js";
import { findShim, shims, type Registry } from "./shims.js";
import { shippedNamespace } from "./shipped.js";
import { keyIn } from "./specifier.js";
import type { Namespace } from "./table.js";

/** The realm's registry of `js:` and `std:` modules. It can import any of them, so a bundle with it holds them all. */
export const BuiltInModule: Registry = /*#__PURE__*/ withLibrary();

function withLibrary(): Registry {
  return Object.freeze({ ...shims, import: importModule });
}

function importModule(specifier: string): Namespace {
  const shipped = keyIn(LIBRARY_MODULES, specifier);
  if (!shipped || findShim(specifier)) return shims.import(specifier);
  return shippedNamespace(shipped, LIBRARY_MODULES[shipped]!());
}
