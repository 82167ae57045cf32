import { isPathEntry } from "@demerara/syntax";
import { writtenKey } from "../rules/keys.js";
import type { PathStep } from "../nodes.js";
import { become, nodesOf, trimmed, type TreeNode } from "./tree.js";

/** Turns the reader's nodes into those of nodes.ts. Gives each shell. */
export function shapeForRules(tree: TreeNode, carried: Map<TreeNode, TreeNode>): TreeNode[] {
  const shells = [...carried.keys()];
  for (const [shell, inner] of carried) {
    const isNegation = inner.type === "NegatedInExpression";
    if (isNegation) inner.type = "BinaryExpression";
    Object.assign(inner, trimmed(shell, isNegation ? 0 : "#".length));
    become(shell, isNegation ? "NegatedInExpression" : shell.type, { expression: inner });
  }

  for (const node of nodesOf(tree)) {
    if (node.type === "PathStep" && !node.computed) {
      become(node.key, "PathName", { name: String(writtenKey(node as PathStep) ?? node.key.value) });
    }
    // Rules that walk a literal's entries expect a value, and pass over accessors.
    if (node.type === "PathProperty" || node.type === "DeleteProperty") node.kind = "set";
    if (node.type === "CallExpression" && writtenAssign(node))
      shells.push(...node.arguments.filter(hasPaths).map(enclose));
  }
  return shells;
}

function writtenAssign({ callee }: TreeNode): boolean {
  return callee.type === "MemberExpression" && writtenKey(callee) === "assign";
}

function hasPaths(node: TreeNode): boolean {
  return node.type === "ObjectExpression" && node.properties.some(isPathEntry);
}

/** `prefer-object-spread` merges the literals of an `Object.assign`, which would apply a path to another base. */
function enclose(literal: TreeNode): TreeNode {
  become(literal, "PathObjectExpression", { expression: { ...literal } });
  return literal;
}
