import type { NodePath, types as t } from "@babel/core";
import type { LoweredFile } from "../contract.js";
import { walk } from "../walk.js";
import { type NamePath, isDeclaredAt, isInType, isTypeDeclaration, isWritten, unboundScopeOf } from "./name-uses.js";

/** The places where a file reads one of `names` as a value that it does not declare. */
export function freeReads(names: readonly string[], file: LoweredFile, types: typeof t): NamePath[] {
  if (!mayRead(names, file, types)) return [];
  const uses: NamePath[] = [];
  const collect = (path: NamePath): void => {
    if (names.includes(path.node.name)) uses.push(path);
  };
  file.scopedProgram().traverse({ Identifier: collect, JSXIdentifier: collect });
  return names.flatMap((name) => freeReadsAmong(uses.filter(({ node }) => node.name === name)));
}

/** Rules out most files by their text, and the many that have only `Record<K, V>` or `x.Record` by a plain walk. */
function mayRead(names: readonly string[], { source, program }: LoweredFile, types: typeof t): boolean {
  if (source && !new RegExp(`\\b(?:${names.join("|")})\\b|\\\\u(?:00|\\{0*)[4-7]`).test(source)) return false;
  const notValues = new Set<t.Node>();
  let found = false;
  walk(program, types, (node) => {
    if (node.type === "TSTypeReference") notValues.add(node.typeName);
    else if (node.type === "MemberExpression" && !node.computed) notValues.add(node.property);
    else if (node.type === "Identifier" || node.type === "JSXIdentifier") {
      found ||= names.includes(node.name) && !notValues.has(node);
    }
  });
  return found;
}

function freeReadsAmong(uses: NamePath[]): NamePath[] {
  const unboundScopes = new Set(uses.map(unboundScopeOf));
  const free = uses.filter((use) => !isDeclaredAt(use, unboundScopes) && !isInType(use));
  // A file that assigns to the name keeps a global of its own there.
  if (free.some(isWritten)) return [];
  const isTypeName = uses.some(
    ({ key, parentPath }) => (key === "id" || key === "local") && isTypeDeclaration(parentPath),
  );
  return free.filter((use) => (use.parent.type === "ExportSpecifier" ? !isTypeName && isExported(use) : isRead(use)));
}

function isRead(use: NodePath): boolean {
  return use.parent.type === "JSXClosingElement" || use.isReferencedIdentifier();
}

/** `export { Record }`, which a parser lets pass only in TypeScript or with `allowUndeclaredExports`. */
function isExported({ key, parent, parentPath }: NamePath): boolean {
  const { source, exportKind } = parentPath.parent as t.ExportNamedDeclaration;
  return key === "local" && !source && exportKind !== "type" && (parent as t.ExportSpecifier).exportKind !== "type";
}
