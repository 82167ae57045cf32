import type { Doc } from "prettier";
import { splitParentheses } from "../parentheses.js";
import { passFor, withFields, type Node, type Printing } from "../tree.js";
import type { Layout } from "./layout.js";

export const negatedIn: Layout = {
  disguises: {
    NegatedInExpression: (node) => passFor(node, "BinaryExpression", { operator: node.operator.slice(1) }),
  },
  printerOf(node) {
    if (node.type === "TSNonNullExpression") return printAssertion;
    return hasNegation(node) ? printNegation : undefined;
  },
};

const RELATIONS = new Set(["in", "instanceof", "<", ">", "<=", ">="]);

/** Prettier prints a run of relations, such as `a < b in c`, in one go from its last operator. */
function runEndingAt(node: Node): Node[] {
  const run = [];
  for (let link = node; link.type === "BinaryExpression" && RELATIONS.has(link.operator); link = link.left)
    run.push(link);
  return run;
}

function hasNegation(node: Node): boolean {
  return runEndingAt(node).some((link) => link.construct);
}

/**
 * Prettier looks an operator up to place parentheses, and also prints it. So the first pass, with the standard
 * operators, settles the parentheses and leaves the operands in Prettier's cache. The second gives it operators that
 * it can only print.
 */
function printNegation({ path, stock }: Printing): Doc {
  const { parenthesized } = splitParentheses(stock());
  const written = runEndingAt(path.node).map((link): [Node, Partial<Node>] => [
    link,
    { operator: [link.construct ? "!" : "", link.operator] },
  ]);
  const { inner } = splitParentheses(withFields(written, stock));
  return parenthesized ? ["(", inner, ")"] : inner;
}

/** `(a!) in b` is how one says that no negation was meant. Without the parentheses it gets a warning, so they stay. */
function printAssertion({ path: { node, parent }, options, stock }: Printing): Doc {
  const { inner, parenthesized } = splitParentheses(stock());
  const isBeforeOperator = /^\s*\)\s*in(stanceof)?\b/.test(options.originalText.slice(options.locEnd(node)));
  return parenthesized || (isBeforeOperator && parent?.left === node) ? ["(", inner, ")"] : inner;
}
