import type { Doc } from "prettier";
import type { Node, Printing } from "../../tree.js";
import type { Layout, Util } from "../layout.js";
import { disguiseEntry, printEntry, printStep } from "./entries.js";
import { hugUpdates, printHugged } from "./hugging.js";
import { disguiseBraces, disguiseUpdate, printUpdate } from "./update.js";

export const deepPath: Layout = {
  disguises: {
    PathProperty: disguiseEntry,
    DeleteProperty: disguiseEntry,
    OldValueProperty: disguiseEntry,
    CompoundProperty: disguiseEntry,
    MergeProperty(merge, carried) {
      Object.assign(merge, { value: disguiseBraces(carried.value), properties: undefined });
      disguiseEntry(merge);
    },
    ContainerUpdate: disguiseUpdate,
  },
  finish: hugUpdates,

  childrenOf(node) {
    if (node.type === "PathStep") return ["key"];
    if (node.hugged) return node.hugged === "ChainExpression" ? ["expression"] : ["object", "property"];
    return node.steps && ["key", "steps", "name", "value"];
  },

  printerOf(node): ((printing: Printing) => Doc) | undefined {
    if (node.type === "PathStep") return printStep;
    if (node.hugged && node.hugged !== node.type) return printHugged;
    if (node.construct === "ContainerUpdate") return printUpdate;
    return node.steps && printEntry;
  },

  comments: {
    ownLine: (place, util) => liftOutOfPath(place, util) || endLinkOfChain(place, util),
    endOfLine: liftOutOfPath,
  },
};

/** A path does not break between its steps, so a comment that ends a line there moves above the entry. */
function liftOutOfPath({ comment, enclosingNode, followingNode }: Node, util: Util): boolean {
  if (enclosingNode?.type === "PathStep" && !enclosingNode.computed) {
    util.addLeadingComment(enclosingNode.entry, comment);
    return true;
  }
  if (!enclosingNode?.steps) return false;
  if (followingNode && followingNode === enclosingNode.value && enclosingNode.construct !== "MergeProperty")
    return false;
  util.addLeadingComment(enclosingNode, comment);
  return true;
}

/** A comment before or after an update in a chain ends the link before it, so that the next starts a line. */
function endLinkOfChain({ comment, enclosingNode: link, followingNode }: Node, util: Util): boolean {
  if (!link?.object || followingNode !== link.property || link.computed) return false;
  if (link.construct !== "ContainerUpdate" && link.object.construct !== "ContainerUpdate") return false;
  util.addTrailingComment(link.object, comment);
  return true;
}
