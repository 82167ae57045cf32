import type { Restoring } from "../parser/restoring.js";
import type { TreeNode } from "../parser/tree.js";
import type { Writing } from "../parser/writing.js";

/**
 * One construct's part of the parser, in the order of its steps. The reader's own carrier keeps only the syntax. Rules
 * also need scopes and types, so a construct may be written as other standard text, which has those.
 */
export interface Part {
  /** By the type of a node in the reader's tree: writes it. A construct that nothing writes keeps the reader's edits. */
  write?: Record<string, (node: TreeNode, writing: Writing) => void>;
  /** By the type of a node in the stock parser's tree: gives it the shape by which the reader knows the construct. */
  prepare?: Record<string, (node: TreeNode, restoring: Restoring) => void>;
  /** By the type that the reader has given a node: makes it the node that rules see. */
  shape?: Record<string, (node: TreeNode, restoring: Restoring) => void>;
  /** The children of the nodes that `shape` makes. */
  visitorKeys?: Record<string, string[]>;
}
