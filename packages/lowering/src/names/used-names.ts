// Which names a file uses, and how. Babel's scope is exact, but after a change it costs a crawl of the whole file.
import type { NodePath, types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";
import type { LoweredFile } from "../contract.js";
import { childKeys, pushChildren } from "../tree/walk.js";

/** The names that stand anywhere in values, and in types. A name may be listed for a variable that shadows it. */
export interface UsedNames {
  inValues: Set<string>;
  inTypes: Set<string>;
}

export function usedNames(roots: readonly t.Node[], types: typeof t): UsedNames {
  const used: UsedNames = { inValues: new Set(), inTypes: new Set() };
  const inTypes: t.Node[] = [];
  const collect = (pending: t.Node[], names: Set<string>): void => {
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { type, source, computed } = node as { type: string; source?: unknown; computed?: boolean };
      if (source && types.isImportOrExportDeclaration(node)) continue;
      if (pending !== inTypes && holdsOnlyTypes(node, types)) {
        inTypes.push(node);
        continue;
      }
      if (type === "Identifier" || type === "JSXIdentifier") names.add((node as t.Identifier).name);
      for (const key of childKeys(node, types)) {
        if (computed || (key !== "key" && key !== "property")) pushChildren(pending, node, key);
      }
    }
  };
  collect([...roots], used.inValues);
  collect(inTypes, used.inTypes);
  return used;
}

/** Exactly where the file reads its top-level `name` as a value. */
export function valueReads(name: string, file: LoweredFile, types: typeof t): NodePath[] {
  const references = file.scopedProgram().scope.getBinding(name)?.referencePaths ?? [];
  return references.filter((reference) => !reference.find(({ node }) => holdsOnlyTypes(node, types)));
}

const TYPE_CLAUSES = /^(TSInterfaceDeclaration|TSClassImplements|ClassImplements|InterfaceExtends)$/;
const isTypeNode = new Map<string, boolean>();

function holdsOnlyTypes(node: t.Node, types: typeof t): boolean {
  const { type } = node;
  if (!isTypeNode.has(type)) {
    isTypeNode.set(
      type,
      TYPE_CLAUSES.test(type) || [types.isTSType, types.isTSTypeElement, types.isFlowType].some((is) => is(node)),
    );
  }
  return isTypeNode.get(type)! || isTypeOnly(node);
}
