import type { types as t } from "@babel/core";
import { staticString } from "@demerara/lowering";
import { hasPrefix } from "./modules.js";

/** The text that a specifier is sure to start with, if that has the prefix of a built-in module. */
export function knownStart(node: t.Node | undefined): string | undefined {
  if (node?.type === "BinaryExpression" && node.operator === "+") return knownStart(node.left);
  const start = node?.type === "TemplateLiteral" ? node.quasis[0]!.value.cooked! : staticString(node);
  return hasPrefix(start) ? start : undefined;
}
