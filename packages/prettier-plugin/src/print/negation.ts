import type { Doc } from "prettier";
import { withFields, type Node, type Printing } from "../tree.js";
import { splitParentheses } from "./parentheses.js";

const RELATIONS = new Set(["in", "instanceof", "<", ">", "<=", ">="]);

/** Prettier prints a run of relations, such as `a < b in c`, in one go from its last operator. */
function runEndingAt(node: Node): Node[] {
  const run = [];
  for (let link = node; link.type === "BinaryExpression" && RELATIONS.has(link.operator); link = link.left)
    run.push(link);
  return run;
}

export function hasNegation(node: Node): boolean {
  return runEndingAt(node).some((link) => link.construct);
}

/**
 * Prettier looks an operator up to place parentheses, and also prints it. So the first pass, with the standard
 * operators, settles the parentheses and leaves the operands in Prettier's cache. The second gives it operators that
 * it can only print.
 */
export function printNegation({ path, stock }: Printing): Doc {
  const { parenthesized } = splitParentheses(stock());
  const written = runEndingAt(path.node).map((link): [Node, Partial<Node>] => [
    link,
    { operator: [link.construct ? "!" : "", link.operator] },
  ]);
  const { inner } = splitParentheses(withFields(written, stock));
  return parenthesized ? ["(", inner, ")"] : inner;
}
