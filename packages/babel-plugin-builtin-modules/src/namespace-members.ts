import type { NodePath } from "@babel/core";
import { type ImportBinding, placeAt } from "@demerara/lowering";
import type { Context } from "./context.js";
import { shipsExport } from "./emit.js";
import { memberRead } from "./member-read.js";
import type { ShimmedModule, ShippedModule } from "./modules.js";

/**
 * Where all that a file does with `import * as namespace` is to read the library's exports by name, gives each of them
 * a binding of its own, so that a bundle holds no others.
 */
export function splitNamespace(
  { api: { types: t }, file }: Context,
  module: ShippedModule | ShimmedModule,
  { node, local, reads }: ImportBinding,
): ImportBinding[] | undefined {
  if (!local || reads.length === 0 || !file.scopedProgram().scope.getBinding(local.name)?.constant) return undefined;
  const names = reads.map(memberRead);
  if (!names.every((name) => shipsExport(module, name))) return undefined;

  const members = new Map<string, ImportBinding>();
  for (const [index, read] of reads.entries()) {
    const imported = names[index]!;
    if (!members.has(imported)) {
      members.set(imported, { node, imported, local: t.identifier(file.uniqueName(imported)), reads: [] });
    }
    const member = members.get(imported)!;
    const path = read.parentPath as NodePath;
    path.replaceWith(placeAt(t.identifier(member.local!.name), path.node));
    member.reads.push(path);
  }
  return [...members.values()];
}
