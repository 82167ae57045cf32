import type { types as t } from "@babel/core";
import { staticString } from "./dynamic-import.js";

/** The text that a specifier is sure to start with, if that has the prefix of a built-in module. */
export function builtInStart(node: t.Node | undefined): string | undefined {
  if (node?.type === "BinaryExpression" && node.operator === "+") return builtInStart(node.left);
  const start = node?.type === "TemplateLiteral" ? node.quasis[0]!.value.cooked! : staticString(node);
  return start !== undefined && /^(js|std):/.test(start) ? start : undefined;
}
