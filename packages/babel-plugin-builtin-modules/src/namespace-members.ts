import type { NodePath, types as t } from "@babel/core";
import { type ImportBinding, type LoweredFile, placeAt, valueReads } from "@demerara/lowering";
import type { Context } from "./context.js";
import { shipsExport } from "./emit.js";
import { memberRead } from "./member-read.js";
import type { ShimmedModule, ShippedModule } from "./modules.js";

interface Member extends ImportBinding {
  reads: NodePath[];
}

/**
 * Where all that a file does with `import * as namespace` is to read the library's exports by name, gives each of them
 * a binding of its own, so that a bundle holds no others.
 */
export function splitNamespace(
  { api: { types: t }, file }: Context,
  module: ShippedModule | ShimmedModule,
  { node, local }: ImportBinding,
): Member[] | undefined {
  if (!local || hasOtherUse(file, local.name)) return undefined;
  const reads = valueReads(local.name, file, t);
  const names = reads.map(memberRead);
  if (reads.length === 0 || !names.every((name) => shipsExport(module, name))) return undefined;

  const members = new Map<string, Member>();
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

/** An assignment, or TypeScript's `import alias = name`. Babel counts neither as a reference. */
function hasOtherUse(file: LoweredFile, name: string): boolean {
  const isAlias = (statement: t.Statement): boolean => {
    const node = ("declaration" in statement && statement.declaration) || statement;
    const target = node.type === "TSImportEqualsDeclaration" ? node.moduleReference : undefined;
    return target?.type === "Identifier" && target.name === name;
  };
  const writes = file.scopedProgram().scope.getBinding(name)?.constantViolations ?? [];
  return writes.length > 0 || file.program.body.some(isAlias);
}
