import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import { isTypeOnly } from "@demerara/syntax";
import { keyName } from "./attributes.js";
import type { Context } from "./context.js";

type Specifier = t.ImportDeclaration["specifiers"][number];

/**
 * TypeScript's `resolveJsonModule` imports JSON with no attribute, and by key too. Where the caller asks for that, such
 * an import becomes an ordinary one of data.
 */
export function addJsonAttributes(context: Context): void {
  const { file } = context;
  const { resolvesJsonModules } = (file.caller ?? {}) as { resolvesJsonModules?: unknown };
  if (!resolvesJsonModules || !file.program.body.some(isBareJsonImport)) return;
  file.program.body = file.program.body.flatMap((node) => (isBareJsonImport(node) ? asData(context, node) : [node]));
  file.markChanged();
}

function isBareJsonImport(node: t.Statement): node is t.ImportDeclaration {
  if (node.type !== "ImportDeclaration" || isTypeOnly(node) || node.attributes?.length) return false;
  return /\.json$/i.test(node.source.value);
}

function asData(context: Context, node: t.ImportDeclaration): t.Statement[] {
  const { types: t } = context.api;
  node.attributes = [t.importAttribute(t.identifier("type"), t.stringLiteral("json"))];
  if (node.specifiers.every((specifier) => t.isImportDefaultSpecifier(specifier))) return [node];

  const json = context.file.uniqueName("json");
  const bindings = node.specifiers
    .filter((specifier) => !isTypeOnly(specifier))
    .map((specifier) => t.variableDeclarator(t.identifier(specifier.local.name), valueOf(context, specifier, json)));
  node.specifiers = [t.importDefaultSpecifier(t.identifier(json))];
  return bindings.length > 0 ? [node, placeAt(t.variableDeclaration("const", bindings), node)] : [node];
}

function valueOf({ api: { types: t, template } }: Context, specifier: Specifier, name: string): t.Expression {
  const json = (): t.Identifier => t.identifier(name);
  if (t.isImportNamespaceSpecifier(specifier)) return template.expression.ast`{ ...${json()}, default: ${json()} }`;
  const key = t.isImportDefaultSpecifier(specifier) ? "default" : keyName(specifier.imported)!;
  return key === "default" ? json() : t.memberExpression(json(), t.stringLiteral(key), true);
}
