import type { NodePath, types as t } from "@babel/core";
import { placeAt, staticString } from "@demerara/lowering";
import type { Context } from "./context.js";
import { fullRegistry, namespaceOf, shimRegistry, withMapped } from "./emit.js";
import { memberRead } from "./member-read.js";
import { hasPrefix } from "./modules.js";

/** Whether this reads `BuiltInModule` as a value, in a file that does not declare it. */
export function isFreeRegistry(path: NodePath<t.Identifier>): boolean {
  const { name } = path.node;
  if (name !== "BuiltInModule" || !(path as NodePath).isReferencedIdentifier()) return false;
  if (path.findParent((parent) => parent.isTSType() || parent.isFlowType() || parent.isTSTypeElement())) return false;
  // `declare` only describes what is there without it.
  const declaration = path.scope.getBinding(name)?.path;
  if (declaration) return Boolean(declaration.find(({ node }) => "declare" in node && node.declare === true));
  return path.key !== "id" && !path.findParent((parent) => declaresForTypeScript(parent.node, name));
}

/** Gives each use the least of the library that it needs. */
export function lowerRegistry(context: Context, path: NodePath<t.Identifier>): void {
  const { modules } = context;
  const { node } = path;
  const method = memberRead(path);
  const call = path.parentPath.key === "callee" ? path.parentPath.parentPath : undefined;
  const parameters = method && call?.isCallExpression() ? call.node.arguments : [];
  const specifier = parameters.length === 1 ? staticString(parameters[0]) : undefined;
  const module = hasPrefix(specifier) ? modules.find(specifier) : undefined;
  if (method === "import" && module?.kind === "shipped") {
    call!.replaceWith(placeAt(namespaceOf(context, module, node), call!.node));
    return;
  }

  const writes = method === "export" || method === "freezeModules";
  const needsLibrary = !writes && method !== "hasModule" && !(method === "import" && specifier !== undefined);
  const registry = needsLibrary ? fullRegistry(context, node) : shimRegistry(context, node);
  const mapped = writes ? [] : modules.mapped.filter((other) => specifier === undefined || other === module);
  if (path.parent.type === "ObjectProperty") path.parent.shorthand = false;
  path.replaceWith(placeAt(withMapped(context, registry, mapped, node), node));
}

/** Babel's scope leaves out TypeScript's enums, namespaces and `import name = …`. */
function declaresForTypeScript(block: t.Node, name: string): boolean {
  const statements = "body" in block && Array.isArray(block.body) ? (block.body as t.Node[]) : [];
  return statements.some((statement) => {
    const node = (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
    if (
      node.type !== "TSEnumDeclaration" &&
      node.type !== "TSModuleDeclaration" &&
      node.type !== "TSImportEqualsDeclaration"
    )
      return false;
    return !("declare" in node && node.declare) && node.id.type === "Identifier" && node.id.name === name;
  });
}
