import type { Carrier } from "../carrier/carrier.js";
import { Lines } from "../carrier/lines.js";
import { relocate } from "../carrier/relocate.js";
import { nodesOf, type TreeNode, unwrapped } from "../carrier/tree.js";
import type { Reviver } from "../constructs/grammar.js";
import { GRAMMARS } from "../constructs/index.js";
import { Revival } from "../constructs/revival.js";
import { MAX_NESTING } from "../limits.js";
import { isPathEntry } from "../nodes.js";

/** A carrier may stand where its construct may not, so these nodes note how they use their children. */
const USES: Record<string, Reviver> = {
  AssignmentExpression: noteTargets,
  AssignmentPattern: noteTargets,
  UpdateExpression: noteTargets,
  ForInStatement: noteTargets,
  ForOfStatement: noteTargets,
  ArrayPattern: noteTargets,
  ObjectPattern: noteTargets,
  RestElement: noteTargets,
  ExpressionStatement: ({ expression }, { statements }) => statements.add(unwrapped(expression)),
};

/** What to look for in each type of standard node. */
const REVIVERS = new Map<string, Reviver[]>();
for (const table of [USES, ...GRAMMARS.map(({ revivers }) => revivers)]) {
  for (const [type, reviver] of Object.entries(table)) REVIVERS.set(type, [...(REVIVERS.get(type) ?? []), reviver]);
}

/** Moves a carrier's tree to the source's positions, and turns each guess that it confirms into Demerara's node. */
export function revive(carrier: Carrier, tree: TreeNode, lines: Lines): Revival {
  const nodes = relocate(nodesOf(tree), carrier, lines);
  relocate(tree.comments ?? [], carrier, lines);

  const revival = new Revival(carrier, lines);
  for (const node of nodes) {
    const revivers = REVIVERS.get(node.type);
    if (revivers) for (const reviver of revivers) reviver(node, revival);
  }
  checkNesting(nodes, revival);
  return revival;
}

/**
 * Makes the tree that any ESTree or Babel parser gave for `carrier.text` a tree of the source, in place: nodes and
 * `comments` get the user's positions, and the constructs become Demerara's nodes. `tokens` are left as they are.
 * A guess of a `draft` that the tree does not bear out stays as it was carried.
 */
export function restore<Tree extends object>(carrier: Carrier, tree: Tree, { draft = false } = {}): Tree {
  const { confirmed } = revive(carrier, tree as unknown as TreeNode, new Lines(carrier.source));
  const lost = carrier.constructs.find((construct) => !confirmed.has(construct));
  if (lost && !draft)
    throw new SyntaxError(`This parser does not read the ${lost.kind} at offset ${lost.start} as Babel does.`);
  return tree;
}

function noteTargets(node: TreeNode, { targets }: Revival): void {
  const add = (target: TreeNode | null | undefined): void => {
    if (target && target.type !== "Identifier") targets.add(unwrapped(target));
  };
  if (node.type === "ArrayPattern") node.elements.forEach(add);
  else if (node.type === "ObjectPattern") node.properties.forEach((entry: TreeNode) => add(entry.value));
  else add(node.left ?? node.argument);
}

/** Counts expressions, so a record and a path that is its entry are one level. */
function checkNesting(nodes: TreeNode[], revival: Revival): void {
  if (revival.confirmed.size <= MAX_NESTING) return;
  // The carrier of a record, an update or a merge shares its list of entries, and is not counted again.
  const byContents = new Map(
    nodes
      .filter(isOwnExpression)
      .reverse()
      .map((node) => [node.properties ?? node, node]),
  );
  const spans = Array.from(byContents.values(), (node) => revival.span(node));
  const openUntil: number[] = [];
  for (const span of spans.sort((a, b) => a.start - b.start || b.end - a.end)) {
    while (openUntil.length > 0 && openUntil.at(-1)! <= span.start) openUntil.pop();
    openUntil.push(span.end);
    if (openUntil.length > MAX_NESTING) return revival.fault(span, "nesting-too-deep", { limit: MAX_NESTING });
  }
}

const NESTING = new Set([
  "RecordExpression",
  "TupleExpression",
  "NegatedInExpression",
  "ContainerUpdate",
  "MergeProperty",
]);

function isOwnExpression(node: TreeNode): boolean {
  if (node.type === "ObjectExpression") return node.properties.some(isPathEntry);
  return NESTING.has(node.type);
}
