import type { types as t } from "@babel/core";
import type { Placed } from "../contract.js";

/** Gives a generated node the position of the user's node, for source maps. */
export function placeAt<Generated extends t.Node>(node: Generated, { start, end, loc }: Placed): Generated {
  node.start = start;
  node.end = end;
  node.loc = loc;
  return node;
}
