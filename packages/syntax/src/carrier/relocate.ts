import type { Carrier } from "./carrier.js";
import type { Lines, Position } from "./lines.js";
import { endOf, type TreeNode } from "./tree.js";

/**
 * Moves nodes, comments and tokens from their places in the carrier to their places in the source. Gives those that
 * touch an edit, as no other can carry a construct.
 */
export function relocate(nodes: Iterable<TreeNode>, carrier: Carrier, lines: Lines): TreeNode[] {
  const { base } = lines;
  const move = (index: number): number => carrier.toSource(index - base) + base;
  // Neighbours share position objects, so each is set from its node and never from its own old value.
  const place = (position: Position, index: number): void => {
    position.column = lines.columnAt(index - base, position.line);
    if (position.index !== undefined) position.index = index;
  };

  const edited: TreeNode[] = [];
  for (const node of nodes) {
    // Nodes come in many shapes, so each read is slow, and is done once.
    const { start: ownStart, range, loc, extra } = node;
    const from = ownStart ?? range![0];
    const to = endOf(node);
    const isEdited = carrier.touchesEdit(from - base, to - base);
    if (isEdited) edited.push(node);
    const start = move(from);
    const end = isEdited ? move(to) : start + (to - from);
    if (ownStart !== undefined) {
      node.start = start;
      node.end = end;
    }
    if (range) node.range = [start, end];
    if (loc) {
      place(loc.start, start);
      place(loc.end, end);
    }
    if (extra?.parenStart !== undefined) extra.parenStart = move(extra.parenStart);
    if (extra?.trailingComma !== undefined) extra.trailingComma = move(extra.trailingComma);
  }
  return edited;
}
