import { endOf, nodesOf, type TreeNode } from "../carrier/tree.js";
import type { NegationConstruct } from "../constructs/construct.js";
import { negationAt } from "../constructs/find-negations.js";
import { isRelation } from "../constructs/revive-negation.js";
import type { Dialect } from "../dialect.js";

const NEGATION = /!in(?:stanceof)?(?![\w$])/;

/** Finds each `a !in b` that the stock parser has read as TypeScript's `a! in b`. */
export function hiddenNegations(source: string, tree: TreeNode, base: number, dialect: Dialect): NegationConstruct[] {
  if (!dialect.typescript || !NEGATION.test(source)) return [];
  return nodesOf(tree)
    .filter((node) => isRelation(node) && source.startsWith(`!${node.operator}`, endOf(node.left) - base - 1))
    .map((node) => negationAt(source, endOf(node.left) - base - 1, node.operator, dialect));
}
