// The expressions that stand for a built-in module in compiled code.
import type { types as t } from "@babel/core";
import { type Placed, pure } from "@demerara/lowering";
import type { Context } from "./context.js";
import type { MappedModule, ShimmedModule, ShippedModule } from "./modules.js";

type Registered = ShippedModule | ShimmedModule;

export function callRegistry(
  { api: { types: t }, file }: Context,
  helper: string,
  parameters: Array<t.Expression | string>,
  at: Placed,
): t.Expression {
  const nodes = parameters.map((parameter) => (typeof parameter === "string" ? t.stringLiteral(parameter) : parameter));
  return t.callExpression(file.helper("@demerara/helpers/registry", helper, at), nodes);
}

/** A value that `import { name }` takes. As a `member` of the namespace, it may be missing without an error. */
export function exportOf(context: Context, module: Registered, name: string, at: Placed, member = false): t.Expression {
  if (!shipsExport(module, name)) return callRegistry(context, "shimmedExport", [module.specifier, name], at);
  const value = context.file.helper(module.path, name, at);
  return pure(callRegistry(context, member ? "shippedMember" : "shippedExport", [module.specifier, name, value], at));
}

export function shipsExport(module: Registered, name: string | undefined): module is ShippedModule {
  return module.kind === "shipped" && module.exports.includes(name!);
}

/** The frozen namespace. `exports` is the library's own module, where the caller has a way of its own to get it. */
export function namespaceOf(context: Context, module: Registered, at: Placed, exports?: t.Expression): t.Expression {
  const { types: t, template } = context.api;
  if (module.kind === "shimmed") {
    return template.expression.ast`${shimRegistry(context, at)}.import(${t.stringLiteral(module.specifier)})`;
  }
  return pure(
    callRegistry(context, "shippedNamespace", [module.specifier, exports ?? exportsOf(context, module, at)], at),
  );
}

/** `BuiltInModule` without the library's code. */
export function shimRegistry({ file }: Context, at: Placed): t.Expression {
  return file.helper("@demerara/helpers/registry", "shims", at);
}

/** `BuiltInModule`, with every module of the library. */
export function fullRegistry({ file }: Context, at: Placed): t.Expression {
  return file.helper("@demerara/helpers", "BuiltInModule", at);
}

/** `registry`, with the modules that the option `modules` adds. */
export function withMapped(context: Context, registry: t.Expression, mapped: MappedModule[], at: Placed): t.Expression {
  if (mapped.length === 0) return registry;
  const table = tableOf(context, mapped, (module) => exportsOf(context, module, at));
  return pure(callRegistry(context, "withModules", [registry, table], at));
}

export function tableOf<Module extends ShippedModule | MappedModule>(
  { api: { types: t } }: Context,
  modules: Module[],
  valueOf: (module: Module) => t.Expression,
): t.Expression {
  return t.objectExpression(
    modules.map((module) => t.objectProperty(t.stringLiteral(module.specifier), valueOf(module))),
  );
}

/** CommonJS can wait until the module is needed. */
function exportsOf(
  { api: { types: t }, file }: Context,
  { path }: ShippedModule | MappedModule,
  at: Placed,
): t.Expression {
  if (file.moduleStyle === "import") return file.helper(path, "*", at);
  return t.callExpression(t.identifier("require"), [t.stringLiteral(file.specifierFor(path))]);
}
