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

const NOT_CHILDREN = new Set(
  "loc range extra parent tokens errors comments leadingComments trailingComments innerComments".split(" "),
);

export function startOf(node: TreeNode): number {
  return node.start ?? node.range![0];
}

export function endOf(node: TreeNode): number {
  return node.end ?? node.range![1];
}

/** Every node of a tree once, each before its children. It does not recurse, as trees can be very deep. */
export function nodesOf(root: TreeNode): TreeNode[] {
  const nodes = [root];
  const add = (value: unknown): void => {
    if (typeof (value as TreeNode | null)?.type === "string") nodes.push(value as TreeNode);
  };
  for (const node of nodes) {
    for (const field in node) {
      const value: unknown = node[field];
      if (typeof value !== "object" || value === null || NOT_CHILDREN.has(field)) continue;
      if (Array.isArray(value)) value.forEach(add);
      else if (!isSharedChild(node, field)) add(value);
    }
  }
  return nodes;
}

/** Some parsers put one node in two fields, as for `{ a }` and `import { a }`. */
function isSharedChild(node: TreeNode, field: string): boolean {
  return (
    (field === "value" && node.value === node.key) ||
    (field === "local" && (node.local === node.imported || node.local === node.exported))
  );
}
