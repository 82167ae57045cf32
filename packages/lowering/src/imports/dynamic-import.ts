import type { types as t } from "@babel/core";

/** `import(…)` is a call in Babel 7, unless a parser option says otherwise, and a node of its own in Babel 8. */
export type DynamicImport = t.ImportExpression | (t.CallExpression & { callee: t.Import });

export function isDynamicImport(node: t.Node): node is DynamicImport {
  if (node.type === "ImportExpression") return node.phase !== "source";
  return node.type === "CallExpression" && node.callee.type === "Import";
}

export function argumentsOf(node: DynamicImport): { specifier: t.Expression; options: t.Expression | undefined } {
  const [specifier, options] = node.type === "ImportExpression" ? [node.source, node.options] : node.arguments;
  return { specifier: specifier as t.Expression, options: (options ?? undefined) as t.Expression | undefined };
}

/** Another `import(…)`, in the form and at the place of `model`. */
export function withArguments(model: DynamicImport, specifier: t.Expression, options?: t.Expression): t.Expression {
  const { start, end, loc } = model;
  if (model.type === "ImportExpression") return { type: model.type, source: specifier, options, start, end, loc };
  const list = options ? [specifier, options] : [specifier];
  return { type: model.type, callee: { type: "Import" }, arguments: list, start, end, loc };
}

/** The value of a string literal, or of a template with no holes. */
export function staticString(node: t.Node | undefined): string | undefined {
  switch (node?.type) {
    case "StringLiteral":
      return node.value;
    case "TemplateLiteral":
      return node.expressions.length === 0 ? node.quasis[0]!.value.cooked! : undefined;
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TypeCastExpression":
      return staticString(node.expression);
    default:
      return undefined;
  }
}
