import type { NodePath, types as t } from "@babel/core";
import { argumentsOf, builtInStart, freeReads, isDynamicImport, placeAt } from "@demerara/lowering";
import type { Context } from "./context.js";
import { lowerDynamicImport } from "./dynamic-import.js";
import { lowerRegistry } from "./registry.js";
import { isRequireCall, lowerImportEquals, lowerRequire } from "./require.js";

/** Lowers `import()` and `require()` of built-in modules, and each free `BuiltInModule`. */
export function lowerExpressions(context: Context): void {
  const { api, file, hasGlobals } = context;
  if (file.source && !/\b(?:import|require)\s*[(/]|createRequire|BuiltInModule/.test(file.source)) return;

  // All are found first: the code that replaces one looks much like it.
  const steps: Array<() => void> = [];
  for (const read of hasGlobals ? freeReads(["BuiltInModule"], file, api.types) : []) {
    if (read.isIdentifier()) steps.push(() => lowerRegistry(context, read));
  }
  const replace = (path: NodePath, lower: () => t.Expression): void => {
    steps.push(() => path.replaceWith(placeAt(lower(), path.node)));
  };
  const exit = (path: NodePath<t.CallExpression | t.ImportExpression>): void => {
    const { node } = path;
    if (isDynamicImport(node)) {
      if (builtInStart(argumentsOf(node).specifier)) replace(path, () => lowerDynamicImport(context, node));
    } else if (isRequireCall(path) && builtInStart(path.node.arguments[0])) {
      replace(path, () => lowerRequire(context, path.node));
    }
  };
  file.scopedProgram().traverse({
    CallExpression: { exit },
    ImportExpression: { exit },
    TSImportEqualsDeclaration(path) {
      const { moduleReference: reference, importKind } = path.node;
      if (reference.type !== "TSExternalModuleReference" || importKind === "type") return;
      if (builtInStart(reference.expression)) steps.push(() => lowerImportEquals(context, path, reference.expression));
    },
  });
  if (steps.length === 0) return;
  // Asking settles it, before a step removes the `require` that shows it.
  void file.moduleStyle;
  for (const step of steps) step();
  file.markChanged();
}
