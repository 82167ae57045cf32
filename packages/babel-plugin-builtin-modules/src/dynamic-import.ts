import type { types as t } from "@babel/core";
import { argumentsOf, builtInStart, type DynamicImport, staticString, withArguments } from "@demerara/lowering";
import type { Context } from "./context.js";
import { callRegistry, tableOf } from "./emit.js";
import { type BuiltIn, type MappedModule, mayBeNamed, type ShippedModule } from "./modules.js";

/** Each module that the specifier may name gets an `import()` of its own, so that bundlers give it its own chunk. */
export function lowerDynamicImport(context: Context, node: DynamicImport): t.Expression {
  const { api, file, modules } = context;
  const { types: t } = api;
  const { specifier, options } = argumentsOf(node);
  const name = staticString(specifier);
  const named = name === undefined ? undefined : modules.find(name);
  // The comments may be a bundler's, such as the name of the chunk.
  const pathOf = ({ path }: ShippedModule | MappedModule): t.Expression => {
    const literal = t.stringLiteral(file.specifierFor(path));
    return named ? t.inheritsComments(literal, specifier) : literal;
  };
  if (named?.kind === "mapped") return withArguments(node, pathOf(named), options);

  // Jest runs CommonJS with no `import()` of its own.
  const mustRequire = file.becomesCommonJs && file.caller?.supportsDynamicImport === false;
  const loaderOf = (module: ShippedModule | MappedModule): t.Expression =>
    t.arrowFunctionExpression(
      [],
      mustRequire ? t.callExpression(t.identifier("require"), [pathOf(module)]) : withArguments(node, pathOf(module)),
    );
  const isCandidate = (module: BuiltIn): boolean =>
    named ? module === named : mayBeNamed(module, builtInStart(specifier)!);
  const library = modules.shipped.filter(isCandidate);
  const mapped = modules.mapped.filter(isCandidate);
  const tables = (mapped.length > 0 ? [library, mapped] : [library]).map((list) =>
    tableOf<ShippedModule | MappedModule>(context, list, loaderOf),
  );
  const call = callRegistry(context, "importBuiltIn", [name ?? specifier, ...tables], node);
  return options ? t.sequenceExpression([options, call]) : call;
}
