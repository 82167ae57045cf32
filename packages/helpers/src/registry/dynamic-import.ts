import { findShim, shims } from "./shims.js";
import { shippedNamespace } from "./shipped.js";
import { keyIn } from "./specifier.js";

type Loaders = Readonly<Record<string, () => object | Promise<object>>>;

/**
 * `import(specifier)`, where the specifier is computed or not in the library. The loaders are for the modules that it
 * may name: the library's, and those of the option `modules`.
 */
export async function importBuiltIn(specifier: string, library: Loaders = {}, mapped: Loaders = {}): Promise<object> {
  // A module is never evaluated in the turn that imports it, so it sees a shim that is exported later in that turn.
  await undefined;
  const replaced = keyIn(mapped, specifier);
  if (replaced) return mapped[replaced]!();
  const shipped = keyIn(library, specifier);
  if (!shipped || findShim(specifier)) return shims.import(specifier);
  return shippedNamespace(shipped, await library[shipped]!());
}
