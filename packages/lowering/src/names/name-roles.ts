// What one use of a name does: declare, assign, or stand in a type.
import type { NodePath, types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";

export type NamePath = NodePath<t.Identifier> | NodePath<t.JSXIdentifier>;

/** Declarations of values that Babel's scope leaves out, in one major version or both. */
const UNBOUND_DECLARATIONS = new Set([
  "TSEnumDeclaration",
  "TSModuleDeclaration",
  "TSImportEqualsDeclaration",
  "TSDeclareFunction",
  "EnumDeclaration",
  "DeclareClass",
  "DeclareFunction",
  "DeclareVariable",
]);

const TYPE_DECLARATIONS = new Set([
  "TSTypeAliasDeclaration",
  "TSInterfaceDeclaration",
  "TypeAlias",
  "OpaqueType",
  "InterfaceDeclaration",
  "DeclareTypeAlias",
  "DeclareOpaqueType",
  "DeclareInterface",
]);

/** Nodes of TypeScript and Flow that may have running code inside. Under any other there are only types. */
const HOLDERS_OF_CODE = new Set([
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSTypeAssertion",
  "TSInstantiationExpression",
  "TSExportAssignment",
  "TSEnumDeclaration",
  "TSEnumBody",
  "TSEnumMember",
  "TSModuleDeclaration",
  "TSModuleBlock",
  "TSParameterProperty",
  "TypeCastExpression",
]);

/** If `use` declares a value that Babel's scope does not show, the node in which that value can be seen. */
export function unboundScopeOf({ key, parentPath }: NamePath): t.Node | undefined {
  if (key !== "id") return undefined;
  if (parentPath.isTSEnumMember()) return parentPath.parent;
  // In sloppy code, a function that is declared in a block is seen in the whole function around it.
  if (parentPath.isFunctionDeclaration() && !parentPath.parentPath.isInStrictMode()) {
    return parentPath.findParent((path) => path.isFunction() || path.isProgram())?.node;
  }
  const isAmbient = isAmbientNode(parentPath.isVariableDeclarator() ? parentPath.parent : parentPath.node);
  const isUnbound = isAmbient || UNBOUND_DECLARATIONS.has(parentPath.type);
  if (!isUnbound || TYPE_DECLARATIONS.has(parentPath.type)) return undefined;
  return parentPath.findParent((path) => path.isBlock() || path.isSwitchStatement() || path.isStaticBlock())?.node;
}

/** Whether the name stands for a value of the file's own at `use`. A type of that name does not count. */
export function isDeclaredAt(use: NamePath, unboundScopes: ReadonlySet<t.Node | undefined>): boolean {
  const { name } = use.node;
  let binding = use.scope.getBinding(name);
  while (binding && isTypeDeclaration(binding.path)) binding = binding.scope.parent?.getBinding(name);
  // Inside `with`, only the running program knows what a name is.
  const hides = ({ node, key, parent }: NodePath): boolean =>
    unboundScopes.has(node) || (key === "body" && parent.type === "WithStatement");
  return binding !== undefined || (use as NodePath).find(hides) !== null;
}

function isTypeDeclaration({ node, parent }: NodePath): boolean {
  return (
    TYPE_DECLARATIONS.has(node.type) || isTypeOnly(node) || (parent.type === "ImportDeclaration" && isTypeOnly(parent))
  );
}

export function isInType(use: NamePath): boolean {
  const holdsOnlyTypes = (path: NodePath): boolean =>
    isAmbientNode(path.node) || ((path.type.startsWith("TS") || path.isFlow()) && !HOLDERS_OF_CODE.has(path.type));
  return use.findParent(holdsOnlyTypes) !== null;
}

function isAmbientNode(node: t.Node): boolean {
  return "declare" in node && node.declare === true;
}

/** Whether `use` is assigned to, in any form, or deleted. */
export function isWritten(use: NodePath): boolean {
  const { parent, key, parentPath } = use;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "ObjectProperty":
      return key === "value" && parentPath!.parent.type === "ObjectPattern";
    default:
      return (
        key === "expression" &&
        (parent.type === "ParenthesizedExpression" || HOLDERS_OF_CODE.has(parent.type)) &&
        isWritten(parentPath!)
      );
  }
}
