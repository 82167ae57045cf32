import type { Printer, util } from "prettier";
import type { Node } from "./tree.js";

type Handlers = NonNullable<Printer<Node>["handleComments"]>;
export type Util = typeof util;

export function extendCommentHandlers(stock: Handlers, util: Util): Handlers {
  return {
    ...stock,
    ownLine: (...args) => liftOutOfPath(args[0], util) || liftOutOfBareList(args[0], util) || stock.ownLine!(...args),
    endOfLine: (...args) => liftOutOfPath(args[0], util) || stock.endOfLine!(...args),
  };
}

/** A path does not break between its steps, so a comment that ends a line there moves above the entry. */
function liftOutOfPath({ comment, enclosingNode, followingNode }: Node, util: Util): boolean {
  if (enclosingNode?.type === "PathStep" && !enclosingNode.computed) {
    util.addLeadingComment(enclosingNode.entry, comment);
    return true;
  }
  if (!enclosingNode?.steps || (followingNode && followingNode === enclosingNode.value)) return false;
  util.addLeadingComment(enclosingNode, comment);
  return true;
}

/** A bare list of attributes has no bracket to break after, so a comment before it moves above the declaration. */
function liftOutOfBareList({ comment, enclosingNode, followingNode }: Node, util: Util): boolean {
  if (enclosingNode?.extra?.attributeSpelling !== "bare" || followingNode !== enclosingNode.attributes[0]) return false;
  util.addLeadingComment(enclosingNode, comment);
  return true;
}
