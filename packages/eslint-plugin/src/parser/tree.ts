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

/** The position fields from the start of one node to the end of another. */
export function between(first: TreeNode, last: TreeNode): ReturnType<typeof trimmed> {
  return trimmed({
    type: "",
    range: [first.range[0], last.range[1]],
    loc: { start: first.loc.start, end: last.loc.end },
  });
}

/**
 * Makes `node` see its parent with other fields when a rule looks up from it. No rule is ever called on that parent.
 * So a rule that excuses a node in some standard place excuses it here too.
 */
export function feignParent(node: TreeNode, parent: TreeNode, fields: object): TreeNode {
  const feigned = Object.create(parent, Object.getOwnPropertyDescriptors(fields));
  Object.defineProperty(node, "parent", { get: () => feigned, set: () => {} });
  return feigned;
}
