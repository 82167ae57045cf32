import type * as t from "@babel/types";
import { nodesOf } from "@demerara/syntax";
import type { Node, SourceTree } from "./source-tree.js";

/** Before `<` it is TypeScript's own `Record<K, V>`. */
export const FREE_NAME = /(?<![\w$])(?:Record|Tuple|BuiltInModule)(?![\w$<])/;
export const BUILT_IN_SPECIFIER = /["'`](?:js|std):/;

/** The fields in which a name is no variable that is read, unless the node is `computed`. */
const LABELS = ["key", "property", "id", "label", "imported", "exported", "typeName", "qualifier"];

/** Whether a file names a built-in module, or reads one of the free names and declares no value of that name. */
export function usesBuiltIns(tree: SourceTree): boolean {
  const specifiers = BUILT_IN_SPECIFIER.test(tree.source) ? tree.nodes.flatMap((node) => specifierOf(node) ?? []) : [];
  if (specifiers.some(({ start }) => BUILT_IN_SPECIFIER.test(tree.source.slice(start!, start! + 5)))) return true;

  if (!FREE_NAME.test(tree.source)) return false;
  const names = tree.all("Identifier").filter(({ name }) => FREE_NAME.test(name));
  // Only a binding at the top of the file counts: any other leaves the name free somewhere.
  const declared = new Set(tree.program.body.flatMap(namesBoundBy));
  const labels = new Set(tree.nodes.flatMap(labelsOf));
  return names.some((node) => !declared.has(node.name) && !labels.has(node));
}

function specifierOf(node: Node): t.Node | null | undefined {
  if ("source" in node) return node.source;
  if (node.type === "TSImportType") return node.argument;
  if (node.type === "TSExternalModuleReference") return node.expression;
  const isRequire = node.type === "CallExpression" && "name" in node.callee && node.callee.name === "require";
  return isRequire ? node.arguments[0] : undefined;
}

function namesBoundBy(statement: t.Node): string[] {
  if ("declaration" in statement && statement.declaration) return namesBoundBy(statement.declaration);
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  if (statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration") {
    return statement.id ? [statement.id.name] : [];
  }
  if (statement.type !== "VariableDeclaration") return [];
  const nodes = statement.declarations.flatMap(({ id }) => nodesOf(id as Node));
  const labels = new Set(nodes.flatMap(labelsOf));
  return nodes.flatMap((node) => (node.type === "Identifier" && !labels.has(node) ? node.name : []));
}

function labelsOf(node: Node): unknown[] {
  if (node.type === "TSQualifiedName") return [node.right];
  if (node.type === "TSExpressionWithTypeArguments") return [node.expression];
  return "computed" in node && node.computed ? [] : LABELS.flatMap((field) => Reflect.get(node, field) ?? []);
}
