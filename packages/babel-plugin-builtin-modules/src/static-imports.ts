import { builtInStart, type ImportBinding, isModuleRequest, type ModuleRequest, Prologue } from "@demerara/lowering";
import type { Context } from "./context.js";
import { exportOf, namespaceOf } from "./emit.js";
import { starExports } from "./export-star.js";
import type { ShimmedModule, ShippedModule } from "./modules.js";
import { splitNamespace } from "./namespace-members.js";

/** Lowers the `import` and `export … from` declarations that name a built-in module. */
export function lowerStaticImports(context: Context): void {
  const { api, file, modules } = context;
  const replaced = new Map<ModuleRequest, ShippedModule | ShimmedModule>();
  for (const node of file.program.body) {
    if (!isModuleRequest(node) || !builtInStart(node.source)) continue;
    const module = modules.find(node.source.value);
    if (module.kind === "mapped")
      node.source = api.types.inherits(api.types.stringLiteral(file.specifierFor(module.path)), node.source);
    else if (!node.attributes?.length) replaced.set(node, module);
    else throw file.error(node.attributes[0]!, "attributes-on-built-in", { specifier: node.source.value });
  }
  if (replaced.size === 0) return;

  const prologue = new Prologue(api, file, [...replaced.keys()]);
  const stars = starExports(context, replaced);
  for (const [declaration, module] of replaced) {
    prologue.remove(declaration);
    const bindings = stars.get(declaration) ?? prologue.bindingsOf(declaration);
    for (const binding of bindings) bind(context, prologue, module, binding);
    const namesNothing = declaration.type === "ExportAllDeclaration" || declaration.specifiers.length === 0;
    // A library module has no effects, but it is an error if no shim has supplied any other.
    if (namesNothing && module.kind === "shimmed")
      prologue.evaluate(declaration, namespaceOf(context, module, declaration));
  }
  prologue.insert();
}

function bind(
  context: Context,
  prologue: Prologue,
  module: ShippedModule | ShimmedModule,
  binding: ImportBinding,
): void {
  const { imported, node } = binding;
  if (imported !== undefined) {
    return prologue.bind(binding, exportOf(context, module, imported, node, node.type === "ExportAllDeclaration"));
  }
  const members = splitNamespace(context, module, binding);
  if (!members) return prologue.bind(binding, namespaceOf(context, module, node));
  for (const member of members) {
    prologue.bind(member, exportOf(context, module, member.imported!, node, true), member.reads);
  }
}
