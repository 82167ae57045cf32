import type { Doc, util } from "prettier";
import type { Node, Printing } from "../tree.js";

export type Util = typeof util;

/** Attaches a comment, and says whether it has. `place` is Prettier's account of the nodes around it. */
export type CommentHandler = (place: Node, util: Util) => boolean;

/** One construct's part of the formatter. */
export interface Layout {
  /**
   * By the reader's type of node: makes it pass for the standard node that it looks like. Prettier then lays out all
   * that is around it in its own style. `carried` has the fields that the node had in the carrier.
   */
  disguises?: Record<string, (node: Node, carried: Node) => void>;
  /** Called on every node, once all are disguised. */
  finish?(node: Node): void;
  /** The children of a node that Prettier does not know, or that has more than its disguise. */
  childrenOf?(node: Node): string[] | undefined;
  printerOf(node: Node): ((printing: Printing) => Doc) | undefined;
  comments?: { ownLine?: CommentHandler; endOfLine?: CommentHandler };
}
