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
  const add = (child: TreeNode): unknown => nodes.push(child);
  for (const node of nodes) eachChild(node, add);
  return nodes as Node[];
}

export function eachChild(node: TreeNode, visit: (child: TreeNode, field: string) => void): void {
  // Babel's nodes inherit an enumerable method, which makes `for…in` twice as slow.
  for (const field of Object.keys(node)) {
    if (field === "type" || field === "start" || field === "end" || field === "loc") continue;
    const value = node[field];
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value)) {
      if (value.length === 0 || OTHER_LISTS.has(field)) continue;
      for (const item of value) if (typeof item?.type === "string") visit(item, field);
    } else if (typeof value.type === "string" && field !== "parent" && !isSharedChild(node, field)) {
      visit(value, field);
    }
  }
}

/** Some parsers put one node in two fields, as for `{ a }` and `import { a }`. */
function isSharedChild(node: TreeNode, field: string): boolean {
  return (
    (field === "value" && node.value === node.key) ||
    (field === "local" && (node.local === node.imported || node.local === node.exported))
  );
}

/** The expression inside any parentheses, type assertions and ESTree's node for an optional chain. */
export function unwrapped<Node extends { type: string }>(wrapped: Node): Node {
  let node: TreeNode = wrapped;
  while (/^(Parenthesized|TypeCast|Chain|As|TS\w+)Expression$|^TSTypeAssertion$/.test(node.type) && node.expression) {
    node = node.expression;
  }
  return node as Node;
}

/** What kind of function an entry of an object literal defines, if it does. */
export function methodKind({ kind, method }: TreeNode): string | undefined {
  if (kind === "get" || kind === "set") return `${kind}ter`;
  return method ? "method" : undefined;
}

/** Whether an entry of an object literal is `__proto__: value`. */
export function setsPrototype({ key, computed, shorthand }: TreeNode): boolean {
  return !computed && !shorthand && (key?.name ?? key?.value) === "__proto__";
}
