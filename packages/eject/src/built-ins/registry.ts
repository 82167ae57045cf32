import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { BuiltInModules } from "./modules.js";

/** `BuiltInModule`, with the modules that the option `modules` adds. */
export function registryAt(file: File, site: Node, readsModules = true): string {
  const { imports, quote } = file;
  const registry = imports.reference(file.helpers(), "BuiltInModule", site);
  const { mapped } = BuiltInModules.of(file);
  if (!readsModules || mapped.size === 0) return registry;
  const table = [...mapped].map(([specifier, path]) => {
    const hint = `${specifier.replace(/^\w+:/, "").replace(/\W+(\w?)/g, (_, letter: string) => letter.toUpperCase())}Module`;
    return `${quote(specifier)}: ${imports.reference(path, "*", site, hint)}`;
  });
  return `${imports.reference(file.helpers("/registry"), "withModules", site)}(${registry}, { ${table.join(", ")} })`;
}

/** The namespace that the registry has for `specifier`. */
export function namespaceAt(file: File, site: Node, specifier: string): string {
  const modules = BuiltInModules.of(file);
  if (!modules.typesOf(specifier))
    file.note(site, `\`${specifier}\` now comes from \`BuiltInModule\`, so its shim must run first.`);
  return `${registryAt(file, site, false)}.import(${file.quote(specifier)})${castTo(file, specifier)}`;
}

/** The registry's own type knows no module's exports. */
export function castTo(file: File, specifier: string): string {
  return file.isTypeScript
    ? ` as typeof import(${file.quote(BuiltInModules.of(file).typesOf(specifier) ?? specifier)})`
    : "";
}
