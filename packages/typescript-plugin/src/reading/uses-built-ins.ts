import type * as ts from "typescript";
import type { CarriedTree } from "./carried-tree.js";

const FREE_NAMES = ["Record", "Tuple", "BuiltInModule"];

/** Whether a file names a built-in module, or reads one of the free names and declares no value of that name. */
export function usesBuiltIns(tree: CarriedTree, nodes: ts.Node[]): boolean {
  const { ts } = tree;
  if (nodes.some((node) => ts.isStringLiteralLike(node) && isBuiltInSpecifier(tree, node))) return true;
  const names = nodes.filter(ts.isIdentifier).filter(({ text }) => FREE_NAMES.includes(text));
  const declared = new Set(names.filter((name) => isBinding(tree, name)).map(({ text }) => text));
  return names.some((name) => !declared.has(name.text) && isRead(tree, name));
}

function isBuiltInSpecifier({ ts }: CarriedTree, { text, parent }: ts.StringLiteralLike): boolean {
  if (!/^(js|std):/.test(text)) return false;
  if (!ts.isCallExpression(parent)) {
    return "moduleSpecifier" in parent || ts.isExternalModuleReference(parent) || ts.isImportTypeNode(parent.parent);
  }
  const callee = parent.expression;
  return callee.kind === ts.SyntaxKind.ImportKeyword || (ts.isIdentifier(callee) && callee.text === "require");
}

/** Only one at the top of the file counts: any other leaves the name free somewhere. */
function isBinding({ ts }: CarriedTree, name: ts.Identifier): boolean {
  const { parent } = name;
  if ((parent as ts.NamedDeclaration).name !== name) return false;
  if (ts.findAncestor(parent, ts.isImportDeclaration)) return true;
  const isValue = [ts.isVariableDeclaration, ts.isBindingElement, ts.isFunctionDeclaration, ts.isClassDeclaration];
  return isValue.some((test) => test(parent)) && !ts.findAncestor(parent, ts.isBlock);
}

function isRead({ ts }: CarriedTree, name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const isLabel = (parent as ts.NamedDeclaration).name === name || (parent as ts.BindingElement).propertyName === name;
  return !isLabel && !ts.isPartOfTypeNode(name);
}
