import type { VISITOR_KEYS } from "@demerara/syntax";
import type { AstPath, Doc, ParserOptions } from "prettier";

/** A node or comment from any of Prettier's JavaScript parsers. */
export interface Node {
  type: string;
  /** The type that the reader gave a node which now passes for a standard one. */
  construct?: keyof typeof VISITOR_KEYS;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the fields depend on the parser and on `type`
  [field: string]: any;
}

export type Print = (selector?: string | number | Array<string | number> | AstPath, args?: unknown) => Doc;

/** What it takes to print the node at `path`. */
export interface Printing {
  path: AstPath<Node>;
  options: ParserOptions<Node>;
  print: Print;
  /** Prettier's own print of the node, with `fields` in place of the node's own for that call. */
  stock(fields?: Partial<Node>, print?: Print): Doc;
  /** Prints the node from the start, for when it has changed its type. */
  again(): Doc;
}

/** Gives one of the reader's nodes a standard type. */
export function passFor(node: Node, type: string, fields: object = {}): void {
  Object.assign(node, { construct: node.type, type }, fields);
}

/** Runs `action` while each node has the given fields in place of its own. */
export function withFields<Result>(changes: Array<[Node, Partial<Node>]>, action: () => Result): Result {
  const saved = changes.map(([node, fields]) => Object.fromEntries(Object.keys(fields).map((key) => [key, node[key]])));
  for (const [node, fields] of changes) Object.assign(node, fields);
  try {
    return action();
  } finally {
    changes.forEach(([node], index) => Object.assign(node, saved[index]));
  }
}
