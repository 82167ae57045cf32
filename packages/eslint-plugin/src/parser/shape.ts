import { isPathEntry, nodesOf } from "@demerara/syntax";
import type { PathStep } from "../nodes.js";
import { writtenKey } from "../rules/keys.js";
import { become, trimmed, type TreeNode } from "./tree.js";

/** Tells the type checker's side that `node` stands for the same code as `original`. */
export type Alias = (node: TreeNode, original: TreeNode) => void;

/** Turns the reader's nodes into those of nodes.ts. */
export function shapeForRules(tree: TreeNode, carried: Map<TreeNode, TreeNode>, alias: Alias): void {
  for (const [shell, inner] of carried) {
    const isNegation = inner.type === "NegatedInExpression";
    become(shell, isNegation ? inner.type : shell.type, { expression: inner });
    Object.assign(inner, trimmed(shell, isNegation ? 0 : "#".length));
    if (isNegation) inner.type = "BinaryExpression";
    else alias(shell, inner);
  }

  for (const node of nodesOf(tree)) {
    if (isPathEntry(node as { type: string })) shapeEntry(node, alias);
    if (isAssignCall(node)) for (const literal of node.arguments.filter(hasPaths)) enclose(literal, alias);
  }
}

function shapeEntry(entry: TreeNode, alias: Alias): void {
  for (const step of entry.path) {
    if (!step.computed) become(step.key, "PathName", { name: String(writtenKey(step as PathStep) ?? step.key.value) });
  }
  // Rules that walk a literal's entries expect a key and a value in each, but pass over accessors.
  entry.kind = "set";
  if (!entry.value) return;

  // Rules excuse a number or a function that is a property's value. So that is what the value sees when it looks up,
  // while no rule is ever called on that property.
  const { key, computed } = entry.path.at(-1);
  const fields = { type: "Property", kind: "init", method: false, shorthand: false, key, computed };
  const property = Object.assign(Object.create(entry), fields);
  Object.defineProperty(entry.value, "parent", { get: () => property, set: () => {} });
  alias(property, entry);
}

function isAssignCall({ type, callee }: TreeNode): boolean {
  return type === "CallExpression" && callee.type === "MemberExpression" && writtenKey(callee) === "assign";
}

function hasPaths(node: TreeNode): boolean {
  return node.type === "ObjectExpression" && node.properties.some(isPathEntry);
}

/** `prefer-object-spread` merges the literals of an `Object.assign`, which would apply a path to another base. */
function enclose(literal: TreeNode, alias: Alias): void {
  const inner = { ...literal };
  become(literal, "PathObjectExpression", { expression: inner });
  alias(inner, literal);
}
