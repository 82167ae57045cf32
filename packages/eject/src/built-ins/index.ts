import { builtInStart } from "@demerara/lowering";
import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { replaceExpression } from "../text/placing.js";
import { ejectDeclarations } from "./declarations.js";
import { BuiltInModules, specifierIn } from "./modules.js";
import { castTo, namespaceAt, registryAt } from "./registry.js";

/**
 * A built-in module becomes an ordinary import of the helpers. One that the project shims, or whose name is computed,
 * is taken from the registry, as only that knows what it is.
 */
export function ejectBuiltIns(file: File): void {
  if (!/["'`](js|std):|BuiltInModule/.test(file.source)) return;
  const { tree } = file;
  ejectDeclarations(file);
  for (const node of tree.ofType("ImportExpression")) ejectDynamicImport(file, node);
  for (const node of tree.ofType("CallExpression")) if (isRequire(file, node)) ejectRequire(file, node);
  for (const node of tree.ofType("TSImportEqualsDeclaration")) ejectImportEquals(file, node);
  for (const { argument } of tree.ofType("TSImportType")) {
    const path = BuiltInModules.of(file).typesOf(argument.value ?? "");
    if (path) respell(file, argument, path);
  }
  for (const read of file.readsOfGlobal("BuiltInModule")) ejectRegistry(file, read);
}

function respell(file: File, specifier: Node, path: string): void {
  file.sites++;
  file.rewriter.replace(specifier, file.quote(path));
}

/** Respells the specifier if that is all it takes, and says whether anything is left to do. */
function needsRegistry(file: File, specifier: Node): boolean {
  if (!builtInStart(specifier as never)) return false;
  const name = specifierIn(specifier);
  const path = name && BuiltInModules.of(file).pathOf(name);
  if (path) respell(file, specifier, path);
  return !path;
}

function ejectDynamicImport(file: File, node: Node): void {
  if (!needsRegistry(file, node.source)) return;
  const { rewriter } = file;
  const name = specifierIn(node.source);
  // A module is never evaluated in the turn that imports it, so it sees a shim that is exported later in that turn.
  replaceExpression(file, node, () => {
    const promise = `${file.global("Promise", node)}.resolve`;
    const text = name
      ? `${promise}().then(() => ${namespaceAt(file, node, name)})`
      : `${promise}(${rewriter.expression(node.source)}).then(${registryAt(file, node)}.import)`;
    return { text: node.options ? `(${rewriter.expression(node.options)}, ${text})` : text, shape: "call" };
  });
}

function ejectRequire(file: File, node: Node): void {
  const [specifier] = node.arguments;
  if (!needsRegistry(file, specifier)) return;
  replaceExpression(file, node, () => {
    const text = `${registryAt(file, node)}.import(${file.rewriter.expression(specifier)})`;
    return { text: file.isTypeScript ? `(${text} as any)` : text, shape: "call" };
  });
}

function ejectImportEquals(file: File, node: Node): void {
  const { expression } = node.moduleReference;
  if (!expression || !needsRegistry(file, expression)) return;
  const path = BuiltInModules.of(file).typesOf(expression.value);
  if (node.importKind === "type") return path ? respell(file, expression, path) : undefined;
  file.sites++;
  const keyword = node.isExport ? "export const" : "const";
  file.rewriter.replace(
    node,
    () => `${keyword} ${node.id.name} = ${namespaceAt(file, node, expression.value)}${file.semicolon}`,
  );
}

function ejectRegistry(file: File, read: Node): void {
  const { tree, rewriter } = file;
  const member = tree.parentOf(read);
  const method = member.object === read ? member.property.name : undefined;
  const readsModules = method !== "export" && method !== "freezeModules" && !/^(Unary|TS)/.test(member.type);
  file.sites++;
  rewriter.replace(read, () => file.spelledOut(read, registryAt(file, read, readsModules)));

  const call = tree.parentOf(member);
  const specifier = method === "import" && call.callee === member ? specifierIn(call.arguments[0]) : undefined;
  if (!file.isTypeScript || !specifier || !BuiltInModules.of(file).typesOf(specifier)) return;
  replaceExpression(file, call, () => ({ text: rewriter.text(call) + castTo(file, specifier), shape: "conditional" }));
}

/** A call of the free `require`, or of one that `createRequire` made. Any other function of that name is the user's. */
function isRequire({ tree, names }: File, node: Node): boolean {
  const { name } = node.callee;
  if (node.arguments.length !== 1 || !name || !builtInStart(node.arguments[0])) return false;
  const scope = names.scopeOf(name, node);
  if (!scope) return name === "require";
  return tree.ofType("VariableDeclarator").some((declarator) => {
    const { id, init } = declarator;
    if (id.name !== name || names.scopeOf(name, id) !== scope) return false;
    return init
      ? (init.callee?.property ?? init.callee)?.name === "createRequire"
      : Boolean(tree.parentOf(declarator).declare);
  });
}
