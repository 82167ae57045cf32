// Which names a file uses, and how. Babel's scope is exact, but after a change it costs a crawl of the whole file.
import type { NodePath, types as t } from "@babel/core";
import type { LoweredFile } from "../contract.js";
import { childKeys } from "../walk.js";

/** The names that stand anywhere in values, and in types. A name may be listed for a variable that shadows it. */
export interface UsedNames {
  inValues: Set<string>;
  inTypes: Set<string>;
}

export function usedNames(roots: readonly t.Node[], types: typeof t): UsedNames {
  const used: UsedNames = { inValues: new Set(), inTypes: new Set() };
  const pending = roots.map((node) => ({ node, names: used.inValues }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node } = next;
    if ("source" in node && types.isImportOrExportDeclaration(node) && node.source) continue;
    const names = holdsOnlyTypes(node, types) ? used.inTypes : next.names;
    if (node.type === "Identifier" || node.type === "JSXIdentifier") names.add(node.name);
    for (const key of childKeys(node, types)) {
      if ((key === "key" || key === "property") && !("computed" in node && node.computed)) continue;
      const children = (node as unknown as Record<string, t.Node | Array<t.Node | null> | null>)[key];
      for (const child of Array.isArray(children) ? children : [children])
        if (child) pending.push({ node: child, names });
    }
  }
  return used;
}

/** Exactly where the file reads its top-level `name` as a value. */
export function valueReads(name: string, file: LoweredFile, types: typeof t): NodePath[] {
  const references = file.scopedProgram().scope.getBinding(name)?.referencePaths ?? [];
  return references.filter((reference) => !reference.find(({ node }) => holdsOnlyTypes(node, types)));
}

/** `import type`, `export { type A }` and the like. Babel marks `export declare …` so too. */
export function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return importKind === "type" || importKind === "typeof" || exportKind === "type";
}

const TYPE_CLAUSES = /^(TSInterfaceDeclaration|TSClassImplements|ClassImplements|InterfaceExtends)$/;

function holdsOnlyTypes(node: t.Node, types: typeof t): boolean {
  const isType = types.isTSType(node) || types.isTSTypeElement(node) || types.isFlowType(node);
  return isType || isTypeOnly(node) || TYPE_CLAUSES.test((node as t.Node).type);
}
