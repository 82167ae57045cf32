import type { NodePath, types as t } from "@babel/core";
import { argumentsOf, isDynamicImport, placeAt } from "@demerara/lowering";
import type { Context } from "./context.js";
import { lowerDynamicImport } from "./dynamic-import.js";
import { isFreeRegistry, lowerRegistry } from "./registry.js";
import { isRequireCall, lowerImportEquals, lowerRequire } from "./require.js";
import { knownStart } from "./specifier.js";

/** Lowers `import()` and `require()` of built-in modules, and each free `BuiltInModule`. */
export function lowerExpressions(context: Context): void {
  const { file, hasGlobals } = context;
  if (file.source && !/\b(?:import|require)\s*[(/]|BuiltInModule/.test(file.source)) return;

  // All are found first: the code that replaces one looks much like it.
  const steps: Array<() => void> = [];
  const replace = (path: NodePath, lower: () => t.Expression): void => {
    steps.push(() => path.replaceWith(placeAt(lower(), path.node)));
  };
  const exit = (path: NodePath<t.CallExpression | t.ImportExpression>): void => {
    const { node } = path;
    if (isDynamicImport(node)) {
      if (knownStart(argumentsOf(node).specifier)) replace(path, () => lowerDynamicImport(context, node));
    } else if (isRequireCall(path) && knownStart(path.node.arguments[0])) {
      replace(path, () => lowerRequire(context, path.node));
    }
  };
  file.scopedProgram().traverse({
    CallExpression: { exit },
    ImportExpression: { exit },
    TSImportEqualsDeclaration(path) {
      const { moduleReference: reference, importKind } = path.node;
      if (reference.type !== "TSExternalModuleReference" || importKind === "type") return;
      if (knownStart(reference.expression)) steps.push(() => lowerImportEquals(context, path, reference.expression));
    },
    Identifier(path) {
      if (hasGlobals && isFreeRegistry(path)) steps.push(() => lowerRegistry(context, path));
    },
  });
  if (steps.length === 0) return;
  // Asking settles it, before a step removes the `require` that shows it.
  void file.moduleStyle;
  for (const step of steps) step();
  file.markChanged();
}
