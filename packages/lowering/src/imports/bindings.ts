import type { NodePath, types as t } from "@babel/core";
import type { LoweredFile } from "../contract.js";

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
  /** Where the file reads it as a value. */
  reads: NodePath[];
}

/** Whether a statement asks for a module at run time. `import type` and `import source` do not evaluate one. */
export function isModuleRequest(statement: t.Statement): statement is ModuleRequest {
  if (statement.type === "ImportDeclaration") return !isTypeOnly(statement) && statement.phase !== "source";
  if (statement.type !== "ExportNamedDeclaration" && statement.type !== "ExportAllDeclaration") return false;
  return Boolean(statement.source) && !isTypeOnly(statement);
}

/** The values that a declaration takes. Names that TypeScript or Flow would erase are left out. */
export function bindingsOf(declaration: ModuleRequest, file: LoweredFile): ImportBinding[] {
  if (declaration.type === "ExportAllDeclaration") return [];
  return declaration.specifiers.flatMap((node): ImportBinding[] => {
    if (isTypeOnly(node)) return [];
    const imported = importedName(node);
    if ("exported" in node) return [{ node, imported, exported: node.exported, reads: [] }];

    const { referencePaths = [], constant = true } = file.scopedProgram().scope.getBinding(node.local.name) ?? {};
    const reads = referencePaths.filter((reference) => !reference.find(isInType));
    const mayBeErased = referencePaths.length > 0 || /\.[cm]?tsx?$/i.test(file.filename ?? "");
    return mayBeErased && reads.length === 0 && constant ? [] : [{ node, imported, local: node.local, reads }];
  });
}

function importedName(node: Specifier): string | undefined {
  if (node.type.endsWith("NamespaceSpecifier")) return undefined;
  if (node.type !== "ImportSpecifier" && node.type !== "ExportSpecifier") return "default";
  const name = (node.type === "ImportSpecifier" ? node.imported : node.local) as t.Identifier | t.StringLiteral;
  return name.type === "Identifier" ? name.name : name.value;
}

function isTypeOnly(node: t.Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return importKind === "type" || importKind === "typeof" || exportKind === "type";
}

function isInType(path: NodePath): boolean {
  if (path.isTSType() || path.isTSTypeElement() || path.isTSInterfaceDeclaration() || path.isFlowType()) return true;
  // Babel marks `export declare …` as a type export too.
  return path.listKey === "implements" || path.isInterfaceExtends() || isTypeOnly(path.node);
}
