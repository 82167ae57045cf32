import type { TreeNode } from "./tree.js";

/** A node whose last child may be skipped. */
export interface Fork {
  node: TreeNode;
  always: TreeNode[];
  maybe: TreeNode;
}

const forksOf = new WeakMap<object, Fork[]>();

export function noteForks(tree: TreeNode, forks: Fork[]): void {
  if (forks.length > 0) forksOf.set(tree, forks);
}

/**
 * ESLint forks a code path only at nodes that it knows. It finds the paths in one traversal, which it keeps for the
 * rules. So that traversal is made here, while each fork passes for a default value, which may be skipped too.
 */
export function findCodePaths(sourceCode: { ast: unknown; traverse(): unknown }): void {
  const forks = forksOf.get(sourceCode.ast as object);
  if (!forks) return;
  // The parent that a child sees may be a feigned one, with a type of its own.
  const types = new Map(
    forks.flatMap(({ node, maybe }) => [node, maybe.parent ?? node]).map((node) => [node, node.type]),
  );
  for (const node of types.keys()) node.type = "AssignmentPattern";
  for (const { node, always, maybe } of forks) Object.assign(node, { left: always, right: maybe });
  sourceCode.traverse();
  for (const [node, type] of types) node.type = type;
  for (const { node } of forks) {
    delete node.left;
    delete node.right;
  }
}
