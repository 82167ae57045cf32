import type { TreeNode } from "../carrier/tree.js";
import { triviaEnd } from "../scan/lexemes.js";
import type { Revival } from "./revival.js";

export function isRelation(node: TreeNode): boolean {
  return node.type === "BinaryExpression" && (node.operator === "in" || node.operator === "instanceof");
}

export function reviveNegation(node: TreeNode, revival: Revival): void {
  if (!isRelation(node)) return;
  const { source } = revival;
  let operator = triviaEnd(source, revival.end(node.left));
  while (source[operator] === ")") operator = triviaEnd(source, operator + 1);

  const construct = revival.constructAt(operator);
  if (construct?.kind !== "negation") return;
  node.type = "NegatedInExpression";
  node.operator = `!${node.operator}`;
  revival.confirm(construct, node);
}
