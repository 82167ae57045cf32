import type { types as t } from "@babel/core";
import { isModuleRequest, type ModuleRequest, Prologue } from "@demerara/lowering";
import { type Attribute, dataTypeOf, findUnknown, isForHost, keyName, refuseUnknown } from "./attributes.js";
import type { Context, DataFile } from "./context.js";
import { loaded } from "./emit.js";
import { contentOf, inlined } from "./inline.js";
import { plan, refuseStale } from "./plan.js";
import { Refusal } from "./refusal.js";

/** Lowers the `import` and `export … from` declarations that have attributes. */
export function lowerStaticImports(context: Context): void {
  const { api, file } = context;
  const replaced = new Map<ModuleRequest, DataFile>();
  for (const node of file.program.body) {
    const dataFile = isModuleRequest(node) && node.attributes?.length ? check(context, node) : undefined;
    if (dataFile && dataFile.output !== "standard") replaced.set(node as ModuleRequest, dataFile);
  }
  if (replaced.size === 0) return;

  const prologue = new Prologue(api, file, [...replaced.keys()]);
  for (const [declaration, dataFile] of replaced) replace(context, prologue, declaration, dataFile);
  prologue.insert();
}

/** Raises the errors that need no file, and gives the data file if the declaration is Demerara's to handle. */
function check(context: Context, declaration: ModuleRequest): DataFile | undefined {
  const { file, options } = context;
  const attributes = declaration.attributes!.map((node): Attribute => ({
    key: keyName(node.key)!,
    value: node.value.value,
    node,
  }));
  if (isForHost(attributes, context)) return undefined;
  const unknown = findUnknown(attributes, options);
  if (unknown && options.unknownAttributes === "error") {
    const { code, details } = refuseUnknown(unknown, options);
    throw file.error(unknown.node, code, details);
  }

  const type = dataTypeOf(attributes, options);
  if (type === undefined) return undefined;
  const named = declaration.type !== "ExportAllDeclaration" && declaration.specifiers.find(isNamed);
  if (named) throw file.error(named, "named-data-import");
  if (unknown) return undefined;
  const refusal = refuseStale(context, declaration.source.value, type);
  if (refusal) throw file.error(declaration.source, refusal.code, refusal.details);
  return plan(context, declaration.source.value, type, false);
}

function isNamed(specifier: t.Node): boolean {
  if (specifier.type === "ExportSpecifier")
    return specifier.exportKind !== "type" && keyName(specifier.local) !== "default";
  if (specifier.type !== "ImportSpecifier") return false;
  return (specifier.importKind ?? "value") === "value" && keyName(specifier.imported) !== "default";
}

function replace(context: Context, prologue: Prologue, declaration: ModuleRequest, dataFile: DataFile): void {
  const bindings = prologue.bindingsOf(declaration);
  prologue.remove(declaration);
  const isErased = bindings.length === 0 && "specifiers" in declaration && declaration.specifiers.length > 0;
  if (isErased) return;

  const read = readerOf(context, declaration, dataFile);
  if (bindings.length === 0) prologue.evaluate(declaration, read(undefined));
  for (const binding of bindings) prologue.bind(binding, read(binding.imported));
}

/** Gives the expression for the module's default export, or for its namespace. */
function readerOf(context: Context, declaration: ModuleRequest, dataFile: DataFile): (name?: string) => t.Expression {
  const { api, file } = context;
  const { types: t } = api;
  if (dataFile.output === "load") {
    const namespace = (): t.Expression => loaded(context, dataFile, declaration);
    return (name) => (name ? t.memberExpression(namespace(), t.identifier(name)) : namespace());
  }
  try {
    const content = contentOf(context, dataFile);
    return (name) => inlined(context, name ? "inlineValue" : "inlineModule", dataFile, content, declaration);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    // A watcher must know which file to wait for, and an error has no metadata.
    throw Object.assign(file.error(declaration.source, error.code, error.details), { dataFiles: context.dataFiles });
  }
}
