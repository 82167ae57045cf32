import type { NodePath, types as t } from "@babel/core";
import { builtInStart, placeAt, staticString } from "@demerara/lowering";
import type { Context } from "./context.js";
import { fullRegistry, namespaceOf, shimRegistry, withMapped } from "./emit.js";
import { memberRead } from "./member-read.js";

/** Gives each use the least of the library that it needs. */
export function lowerRegistry(context: Context, path: NodePath<t.Identifier>): void {
  const { modules } = context;
  const { node } = path;
  const method = memberRead(path);
  const call = path.parentPath.key === "callee" ? path.parentPath.parentPath : undefined;
  const parameters = method && call?.isCallExpression() ? call.node.arguments : [];
  const specifier = parameters.length === 1 ? staticString(parameters[0]) : undefined;
  const module = specifier && builtInStart(parameters[0]) ? modules.find(specifier) : undefined;
  if (method === "import" && module?.kind === "shipped") {
    call!.replaceWith(placeAt(namespaceOf(context, module, node), call!.node));
    return;
  }

  const isTypeof = path.parent.type === "UnaryExpression" && path.parent.operator === "typeof";
  const readsNoModule = isTypeof || method === "export" || method === "freezeModules";
  const needsLibrary = !readsNoModule && method !== "hasModule" && !(method === "import" && specifier !== undefined);
  const registry = needsLibrary ? fullRegistry(context, node) : shimRegistry(context, node);
  const mapped = readsNoModule ? [] : modules.mapped.filter((other) => specifier === undefined || other === module);
  if (path.parent.type === "ObjectProperty") path.parent.shorthand = false;
  path.replaceWith(placeAt(withMapped(context, registry, mapped, node), node));
}
