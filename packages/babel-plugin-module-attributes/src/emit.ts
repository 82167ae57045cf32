// The expressions that stand for a data module in compiled code, but for its inlined content.
import type { types as t } from "@babel/core";
import { type DynamicImport, type Placed, relativeSpecifier, withArguments } from "@demerara/lowering";
import type { Context, DataFile } from "./context.js";
import { placeOf } from "./files.js";
import { outputFor } from "./plan.js";

export const HELPERS = "@demerara/helpers/data";

/** The module's namespace, read from its file now. */
export function loaded(context: Context, dataFile: DataFile, at: Placed): t.Expression {
  const { api, file } = context;
  const { types: t, template } = api;
  const specifier = t.stringLiteral(runTimeSpecifier(context, dataFile));
  let location: t.Expression;
  if (file.becomesCommonJs) location = template.expression.ast`require.resolve(${specifier})`;
  else if (!isRelative(specifier.value)) location = template.expression.ast`import.meta.resolve(${specifier})`;
  else location = template.expression.ast`new ${file.global("URL")}(${specifier}, import.meta.url)`;
  return t.callExpression(file.helper(HELPERS, "loadModule", at), [location, t.stringLiteral(dataFile.type)]);
}

/** An `import()` that finds and reads its file at run time. */
export function importedAtRunTime(
  context: Context,
  node: DynamicImport,
  specifier: t.Expression,
  importOptions: t.Expression,
): t.Expression {
  const { api, file, options } = context;
  const { types: t, template } = api;
  const resolver = file.becomesCommonJs ? t.identifier("require") : template.expression.ast`import.meta`;
  const importer = template.expression.ast`{
    resolve: specifier => ${resolver}.resolve(specifier),
    import: (specifier, options) => ${withArguments(node, t.identifier("specifier"), t.identifier("options"))}
  }` as t.ObjectExpression;
  if (options.unknownAttributes === "keep") {
    importer.properties.push(t.objectProperty(t.identifier("keepsUnknown"), t.booleanLiteral(true)));
  }
  if (file.filename && outputFor(context) === "inline") {
    const location = file.becomesCommonJs ? t.identifier("__filename") : template.expression.ast`import.meta.url`;
    const place = t.stringLiteral(placeOf(file.filename, file.cwd).replace(/\/[^/]*$/, ""));
    const origin = template.expression.ast`{ location: ${location}, sourceFolder: ${place} }`;
    importer.properties.push(t.objectProperty(t.identifier("origin"), origin));
  }
  return t.callExpression(file.helper(HELPERS, "importData", node), [specifier, importOptions, importer]);
}

/** A promise of `value`, which is evaluated in a later turn, so that its errors reject. */
export function promised(context: Context, value: t.Expression): t.Expression {
  return context.api.template.expression.ast`${context.file.global("Promise")}.resolve().then(() => ${value})`;
}

export function rejected(context: Context, kind: "SyntaxError" | "TypeError", message: string): t.Expression {
  const { types: t, template } = context.api;
  const error = t.newExpression(context.file.global(kind), [t.stringLiteral(message)]);
  return template.expression.ast`${context.file.global("Promise")}.reject(${error})`;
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
