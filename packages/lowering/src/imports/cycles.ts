import type { types as t } from "@babel/core";
import { isModuleRequest, type ModuleRequest } from "./bindings.js";

/**
 * The functions that may run before the file's first statement: in an import cycle, another module can call an
 * exported function declaration, and that can call any other. `replaced` are imports that lead to no cycle.
 */
export function earlyFunctions({ body }: t.Program, replaced: readonly ModuleRequest[]): t.FunctionDeclaration[] {
  const own = new Set(replaced);
  const mayCycle = (node: t.Statement): boolean =>
    isModuleRequest(node) && !own.has(node) && !/^(node|js|std):/.test(node.source.value);
  if (!body.some(mayCycle)) return [];

  const functions = body.map(declarationOf).filter((node) => node.type === "FunctionDeclaration");
  const names = new Set(functions.map(({ id }) => id?.name));
  const isExport = (node: t.Statement): boolean => /^Export(Named|Default)/.test(node.type) && !isModuleRequest(node);
  const exportsFunction = (node: t.Node): boolean =>
    "specifiers" in node
      ? (node.specifiers as t.ExportSpecifier[]).some(({ local }) => names.has(local.name))
      : node.type === "FunctionDeclaration";
  return body.filter(isExport).map(declarationOf).some(exportsFunction) ? functions : [];
}

function declarationOf(statement: t.Statement): t.Node {
  return ("declaration" in statement && statement.declaration) || statement;
}
