// The expressions that stand for a data module in compiled code, but for its inlined content.
import type { types as t } from "@babel/core";
import { type DynamicImport, type Placed, relativeSpecifier, withArguments } from "@demerara/lowering";
import type { Context, DataFile } from "./context.js";

export const HELPERS = "@demerara/helpers/data";

/** The module's namespace, read from its file now. */
export function loaded(context: Context, dataFile: DataFile, at: Placed): t.Expression {
  const { api, file } = context;
  const { types: t, template } = api;
  const specifier = t.stringLiteral(runTimeSpecifier(context, dataFile));
  let location: t.Expression;
  if (file.becomesCommonJs) location = template.expression.ast`require.resolve(${specifier})`;
  else if (!isRelative(specifier.value)) location = template.expression.ast`import.meta.resolve(${specifier})`;
  else location = template.expression.ast`new ${globalNamed(context, "URL")}(${specifier}, import.meta.url)`;
  return t.callExpression(file.helper(HELPERS, "loadModule", at), [location, t.stringLiteral(dataFile.type)]);
}

/** An `import()` that finds and reads its file at run time. */
export function importedAtRunTime(
  { api: { types: t, template }, file, options }: Context,
  node: DynamicImport,
  specifier: t.Expression,
  importOptions: t.Expression,
): t.Expression {
  const resolver = file.becomesCommonJs ? t.identifier("require") : template.expression.ast`import.meta`;
  const importer = template.expression.ast`{
    resolve: specifier => ${resolver}.resolve(specifier),
    import: (specifier, options) => ${withArguments(node, t.identifier("specifier"), t.identifier("options"))}
  }` as t.ObjectExpression;
  if (options.unknownAttributes === "keep") {
    importer.properties.push(t.objectProperty(t.identifier("keepsUnknown"), t.booleanLiteral(true)));
  }
  return t.callExpression(file.helper(HELPERS, "importData", node), [specifier, importOptions, importer]);
}

/** A promise of `value`, which is evaluated in a later turn, so that its errors reject. */
export function promised(context: Context, value: t.Expression): t.Expression {
  return context.api.template.expression.ast`${globalNamed(context, "Promise")}.resolve().then(() => ${value})`;
}

export function rejected(context: Context, kind: "SyntaxError" | "TypeError", message: string): t.Expression {
  const { types: t, template } = context.api;
  const error = t.newExpression(globalNamed(context, kind), [t.stringLiteral(message)]);
  return template.expression.ast`${globalNamed(context, "Promise")}.reject(${error})`;
}

/** The specifier, spelt so that the resolver of the output finds the file that was found here. */
export function runTimeSpecifier({ file }: Context, { specifier, file: target }: DataFile): string {
  if (!target || !file.filename || !isRelative(specifier)) return specifier;
  const path = relativeSpecifier(file.filename, target);
  return file.becomesCommonJs ? path : path.replace(/[%#?]/g, encodeURIComponent);
}

function isRelative(specifier: string): boolean {
  return /^\.\.?\//.test(specifier);
}

export function globalNamed({ api: { types: t }, file }: Context, name: string): t.Expression {
  // The text rules most files out, without the crawl that scope may cost.
  const isDeclared = (!file.source || file.source.includes(name)) && file.scopedProgram().scope.hasReference(name);
  return isDeclared ? t.memberExpression(t.identifier("globalThis"), t.identifier(name)) : t.identifier(name);
}
