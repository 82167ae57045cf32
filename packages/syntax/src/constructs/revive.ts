import type { Carrier } from "../carrier/carrier.js";
import { Lines } from "../carrier/lines.js";
import { relocate } from "../carrier/relocate.js";
import { nodesOf, type TreeNode } from "../carrier/tree.js";
import { MAX_NESTING } from "../limits.js";
import { Revival } from "./revival.js";
import { reviveAttributes } from "./revive-attributes.js";
import { noteTargets, reviveLiteral } from "./revive-literal.js";
import { reviveNegation } from "./revive-negation.js";
import { revivePaths } from "./revive-paths.js";

type Reviver = (node: TreeNode, revival: Revival) => void;

/** What to look for in each type of standard node. */
const REVIVERS = new Map<string, Reviver[]>([
  ["BinaryExpression", [reviveNegation]],
  ["MemberExpression", [reviveLiteral]],
  ["ObjectExpression", [revivePaths]],
  ["ObjectPattern", [revivePaths, noteTargets]],
  ["ImportDeclaration", [reviveAttributes]],
  ["ExportNamedDeclaration", [reviveAttributes]],
  ["ExportAllDeclaration", [reviveAttributes]],
  ["AssignmentExpression", [noteTargets]],
  ["AssignmentPattern", [noteTargets]],
  ["UpdateExpression", [noteTargets]],
  ["ForInStatement", [noteTargets]],
  ["ForOfStatement", [noteTargets]],
  ["ArrayPattern", [noteTargets]],
  ["RestElement", [noteTargets]],
]);

/** Moves a carrier's tree to the source's positions, and turns each guess that it confirms into Demerara's node. */
export function revive(carrier: Carrier, tree: TreeNode, lines: Lines): Revival {
  const nodes = nodesOf(tree);
  relocate(nodes, carrier, lines);
  relocate(tree.comments ?? [], carrier, lines);

  const revival = new Revival(carrier, lines);
  for (const node of nodes) {
    const revivers = REVIVERS.get(node.type);
    if (revivers) for (const reviver of revivers) reviver(node, revival);
  }
  checkNesting(carrier, revival);
  return revival;
}

/**
 * Makes the tree that any ESTree or Babel parser gave for `carrier.text` a tree of the source, in place: nodes and
 * `comments` get the user's positions, and the constructs become Demerara's nodes. `tokens` are left as they are.
 */
export function restore<Tree extends object>(carrier: Carrier, tree: Tree): Tree {
  const { confirmed } = revive(carrier, tree as unknown as TreeNode, new Lines(carrier.source));
  const lost = carrier.constructs.find((construct) => !confirmed.has(construct));
  if (lost) throw new SyntaxError(`This parser does not read the ${lost.kind} at offset ${lost.start} as Babel does.`);
  return tree;
}

function checkNesting({ constructs }: Carrier, revival: Revival): void {
  const openUntil: number[] = [];
  for (const construct of constructs) {
    const node = revival.confirmed.get(construct);
    if (!node || construct.kind === "negation") continue;
    while (openUntil.length > 0 && openUntil.at(-1)! <= construct.start) openUntil.pop();
    openUntil.push(revival.end(node));
    if (openUntil.length > MAX_NESTING) return revival.fault(construct, "nesting-too-deep", { limit: MAX_NESTING });
  }
}
