import { nodesOf } from "@demerara/syntax";
import type { Scope } from "eslint";
import type { TreeNode } from "./tree.js";

/** A parser that brings its own scopes has analysed the carrier. This drops the uses of names that only that has. */
export function dropCarrierReferences({ scopes }: Scope.ScopeManager, tree: TreeNode): void {
  const nodes = new Set<object>(nodesOf(tree));
  const lists = scopes.flatMap((scope) => [
    scope.references,
    scope.through,
    ...scope.variables.map(({ references }) => references),
  ]);
  for (const references of lists) {
    let length = 0;
    for (const reference of references) if (nodes.has(reference.identifier)) references[length++] = reference;
    references.length = length;
  }
}
