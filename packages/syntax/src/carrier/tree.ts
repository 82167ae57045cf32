import type { Position } from "./lines.js";

/** A node, comment or token of any parser that follows ESTree or Babel. Some give `range` alone, and no `start`. */
export interface TreeNode {
  type: string;
  start?: number;
  end?: number;
  range?: [number, number];
  loc?: { start: Position; end: Position };
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fields depend on the parser and on `type`
  [field: string]: any;
}

const OTHER_LISTS = new Set("range tokens errors comments leadingComments trailingComments innerComments".split(" "));

export function startOf(node: TreeNode): number {
  return node.start ?? node.range![0];
}

export function endOf(node: TreeNode): number {
  return node.end ?? node.range![1];
}

/**
 * Every node of any parser's tree once, each before its children, with no comments or tokens. It does not recurse, as
 * trees can be very deep.
 */
export function nodesOf<Node extends { type: string }>(root: Node): Node[] {
  const nodes: TreeNode[] = [root];
  for (const node of nodes) {
    for (const field in node) {
      const value = node[field];
      if (typeof value !== "object" || value === null || field === "loc") continue;
      if (Array.isArray(value)) {
        if (value.length === 0 || OTHER_LISTS.has(field)) continue;
        for (const item of value) if (typeof item?.type === "string") nodes.push(item);
      } else if (typeof value.type === "string" && field !== "parent" && !isSharedChild(node, field)) {
        nodes.push(value);
      }
    }
  }
  return nodes as Node[];
}

/** Some parsers put one node in two fields, as for `{ a }` and `import { a }`. */
function isSharedChild(node: TreeNode, field: string): boolean {
  return (
    (field === "value" && node.value === node.key) ||
    (field === "local" && (node.local === node.imported || node.local === node.exported))
  );
}
