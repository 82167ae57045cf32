import type * as ES from "estree";

/** A node or token, while the tree is between the stock parser's shape and the one that rules see. */
export interface TreeNode {
  type: string;
  range: [number, number];
  loc: ES.SourceLocation;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fields depend on the parser and on `type`
  [field: string]: any;
}

/** The position fields of `node` without its first `before` and last `after` characters, which hold no line break. */
export function trimmed(
  { range, loc }: TreeNode,
  before = 0,
  after = 0,
): Omit<TreeNode, "type"> & Pick<TreeNode, "range" | "loc"> {
  const [start, end] = [range[0] + before, range[1] - after];
  return {
    start,
    end,
    range: [start, end],
    loc: {
      start: { line: loc.start.line, column: loc.start.column + before },
      end: { line: loc.end.line, column: loc.end.column - after },
    },
  };
}

/** Gives a node a new type and new fields, in place, so that its parent need not be told. */
export function become(node: TreeNode, type: string, fields: object): void {
  const position = trimmed(node);
  for (const field of Object.keys(node)) delete node[field];
  Object.assign(node, { type }, position, fields);
}
