import type { NodePath, types as t } from "@babel/core";
import { placeAt, staticString } from "@demerara/lowering";
import type { Context } from "./context.js";
import { fullRegistry, namespaceOf, withMapped } from "./emit.js";

/** A call of the free `require`, or of one that `createRequire` made. Any other function of that name is the user's. */
export function isRequireCall(path: NodePath): path is NodePath<t.CallExpression> {
  if (!path.isCallExpression() || path.node.arguments.length !== 1) return false;
  const { callee } = path.node;
  if (callee.type !== "Identifier") return false;
  const declaration = path.scope.getBinding(callee.name)?.path;
  if (!declaration?.isVariableDeclarator()) return !declaration && callee.name === "require";
  const { init } = declaration.node;
  if (!init) return callee.name === "require" && Boolean((declaration.parent as t.VariableDeclaration).declare);
  const maker =
    init.type === "CallExpression" && (init.callee.type === "MemberExpression" ? init.callee.property : init.callee);
  return Boolean(maker && maker.type === "Identifier" && maker.name === "createRequire");
}

export function lowerRequire(context: Context, node: t.CallExpression): t.Expression {
  const { api, file, modules } = context;
  const { types: t, template } = api;
  const specifier = node.arguments[0] as t.Expression;
  const name = staticString(specifier);
  if (name === undefined) {
    const registry = withMapped(context, fullRegistry(context, node), modules.mapped, node);
    return template.expression.ast`${registry}.import(${specifier})`;
  }
  const module = modules.find(name);
  if (module.kind === "shimmed") return namespaceOf(context, module, node);
  const exports = t.callExpression(node.callee, [t.stringLiteral(file.specifierFor(module.path))]);
  return module.kind === "mapped" ? exports : namespaceOf(context, module, node, exports);
}

/** TypeScript's `import name = require("js:name")`. */
export function lowerImportEquals(
  context: Context,
  path: NodePath<t.TSImportEqualsDeclaration>,
  source: t.StringLiteral,
): void {
  const { types: t } = context.api;
  const { node } = path;
  const value = lowerRequire(context, placeAt(t.callExpression(t.identifier("require"), [source]), node));
  const declaration = t.variableDeclaration("const", [t.variableDeclarator(node.id, value)]);
  path.scope.removeBinding(node.id.name);
  path.replaceWith(placeAt(node.isExport ? t.exportNamedDeclaration(declaration) : declaration, node));
}
