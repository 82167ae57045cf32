import type { NodePath, types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";
import type { LoweredFile } from "../contract.js";
import { walk } from "../tree/walk.js";
import { mayEscapeName } from "./declared-names.js";
import { type NamePath, isDeclaredAt, isInType, isWritten, unboundScopeOf } from "./name-roles.js";

/** The places where a file reads one of `names` as a value that it does not declare. */
export function freeReads(sought: readonly string[], file: LoweredFile, types: typeof t): NamePath[] {
  const names = sought.filter((name) => !file.outerNames.has(name));
  if (names.length === 0) return [];
  // Where no type can share the name, Babel's scope knows whether it is ever free. Until a change, asking is free too.
  const isNeverFree = (): boolean =>
    !file.mayHaveTypes && !names.some((name) => file.scopedProgram().scope.hasGlobal(name));
  if ((file.isScopeCurrent && isNeverFree()) || !mayRead(names, file, types) || isNeverFree()) return [];
  const uses: NamePath[] = [];
  const collect = (path: NamePath): void => {
    if (names.includes(path.node.name)) uses.push(path);
  };
  file.scopedProgram().traverse({ Identifier: collect, JSXIdentifier: collect });
  return names.flatMap((name) => freeReadsAmong(uses.filter(({ node }) => node.name === name)));
}

/** Rules out most files by their text, and the many that have only `Record<K, V>` or `x.Record` by a plain walk. */
function mayRead(names: readonly string[], { source, program }: LoweredFile, types: typeof t): boolean {
  if (source && !new RegExp(`\\b(?:${names.join("|")})\\b`).test(source) && !mayEscapeName(source)) return false;
  const notValues = new Set<t.Node>();
  let found = false;
  walk(program, types, (node) => {
    if (node.type === "TSTypeReference") notValues.add(node.typeName);
    else if (node.type === "GenericTypeAnnotation") notValues.add(node.id);
    else if ((node.type === "ImportDeclaration" || node.type === "ImportSpecifier") && isTypeOnly(node))
      walk(node, types, (inner) => notValues.add(inner));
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
  return free.some(isWritten) ? [] : free.filter(isRead);
}

/** `export { Record }` is none: it parses only where the file has a type of that name. */
function isRead(use: NodePath): boolean {
  const { type } = use.parent;
  return type === "JSXClosingElement" || (type !== "ExportSpecifier" && use.isReferencedIdentifier());
}
