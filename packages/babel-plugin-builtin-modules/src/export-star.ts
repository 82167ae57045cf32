import type { types as t } from "@babel/core";
import type { ImportBinding, ModuleRequest } from "@demerara/lowering";
import type { Context } from "./context.js";
import type { BuiltIn } from "./modules.js";

/** What each `export *` of a library module passes on: not `default`, the file's own names, or ambiguous ones. */
export function starExports(
  { api: { types: t }, file }: Context,
  requests: ReadonlyMap<ModuleRequest, BuiltIn>,
): Map<ModuleRequest, ImportBinding[]> {
  const stars = new Map<ModuleRequest, readonly string[]>();
  const seen = new Set<BuiltIn>();
  for (const [node, module] of requests) {
    if (node.type !== "ExportAllDeclaration" || module.kind !== "shipped" || seen.has(module)) continue;
    seen.add(module);
    stars.set(node, module.exports);
  }

  const all = [...stars.values()].flat();
  const own = new Set(["default", ...file.program.body.flatMap((node) => exportedNames(node, t))]);
  const isPassedOn = (name: string): boolean => !own.has(name) && all.indexOf(name) === all.lastIndexOf(name);
  return new Map(
    Array.from(stars, ([node, names]) => [
      node,
      names.filter(isPassedOn).map((name) => ({ node, imported: name, exported: t.identifier(name) })),
    ]),
  );
}

function exportedNames(node: t.Statement, types: typeof t): string[] {
  if (node.type !== "ExportNamedDeclaration" || node.exportKind === "type") return [];
  const { declaration, specifiers } = node;
  if (!declaration)
    return specifiers.map(({ exported }) => (exported.type === "Identifier" ? exported.name : exported.value));
  // TypeScript's enums and namespaces have a name, but Babel does not count it as a binding.
  if ("id" in declaration && declaration.id?.type === "Identifier") return [declaration.id.name];
  return Object.keys(types.getOuterBindingIdentifiers(declaration));
}
