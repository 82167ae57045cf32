import type { types as t } from "@babel/core";
import { isTypeOnly } from "@demerara/syntax";

/** A declaration that asks for another module. */
export type ModuleRequest = (t.ImportDeclaration | t.ExportNamedDeclaration | t.ExportAllDeclaration) & {
  source: t.StringLiteral;
};

export type Specifier = (t.ImportDeclaration | t.ExportNamedDeclaration)["specifiers"][number];

/** One value that a declaration takes from its module. It has a `local` name or an `exported` one. */
export interface ImportBinding {
  node: t.Node;
  /** The module's export, or `undefined` for its namespace. */
  imported: string | undefined;
  local?: t.Identifier;
  exported?: t.Identifier | t.StringLiteral;
}

/** Whether a statement asks for a module at run time. `import type` and `import source` do not evaluate one. */
export function isModuleRequest(statement: t.Statement): statement is ModuleRequest {
  if (statement.type === "ImportDeclaration") return !isTypeOnly(statement) && statement.phase !== "source";
  if (statement.type !== "ExportNamedDeclaration" && statement.type !== "ExportAllDeclaration") return false;
  return Boolean(statement.source) && !isTypeOnly(statement);
}

/** What a declaration takes, but for the names that it marks as types. */
export function bindingsOf(declaration: ModuleRequest): ImportBinding[] {
  if (declaration.type === "ExportAllDeclaration") return [];
  return (declaration.specifiers as Specifier[])
    .filter((node) => !isTypeOnly(node))
    .map((node) => {
      const imported = importedName(node);
      return "exported" in node ? { node, imported, exported: node.exported } : { node, imported, local: node.local };
    });
}

function importedName(node: Specifier): string | undefined {
  if (node.type.endsWith("NamespaceSpecifier")) return undefined;
  if (node.type !== "ImportSpecifier" && node.type !== "ExportSpecifier") return "default";
  const name = (node.type === "ImportSpecifier" ? node.imported : node.local) as t.Identifier | t.StringLiteral;
  return name.type === "Identifier" ? name.name : name.value;
}
