import { Carrier, nodesOf, restore, type Construct, type Edit, type Reading } from "@demerara/syntax";
import { become, type TreeNode } from "./tree.js";

/**
 * The reader's carrier keeps the syntax and loses the types. This one has the same constructs, in text whose types
 * are near enough for rules that ask the checker:
 *
 * - `!(a in b)` narrows the right way.
 * - `(0, { … })` has the type of its literal. At the start of a statement it could join the line before, so there it is
 *   `Object.seal({ … })`. That is only second best, as the call gives the literal an expected type.
 * - A path in `[Symbol(…)]` matches no index signature, which would lend the value a wrong expected type.
 */
export function typedCarrier({ ast, carrier: { source, constructs } }: Required<Reading>): Carrier {
  const nodes = nodesOf(ast as unknown as TreeNode);
  const statementStarts = new Set(nodes.filter(({ type }) => type === "ExpressionStatement").map(({ start }) => start));
  const negations = nodes.filter(({ type }) => type === "NegatedInExpression");
  // Each operator follows its left operand, so they come off the end in source order.
  negations.sort((one, other) => other.left.end - one.left.end);

  function editsOf({ kind, start, end, edits }: Construct): Edit[] {
    switch (kind) {
      case "negation": {
        const node = negations.pop()!;
        return [insert(node.start, "!("), { start, end, text: ` ${node.operator.slice(1)}` }, insert(node.end, ")")];
      }
      case "record":
      case "tuple":
        return [
          {
            start,
            end: start + 2,
            text: `${statementStarts.has(start) ? " Object.seal(" : "(0,"}${source[start + 1]}`,
          },
          { start: end - 1, end, text: source[end - 1]! },
          insert(end, ")"),
        ];
      case "path":
      case "delete":
        return edits.map((edit) => ({ ...edit, text: edit.text.replace("[", "[Symbol(").replace("]", ")]") }));
      default:
        return edits;
    }
  }

  const typed = constructs.map((construct) => ({ ...construct, edits: editsOf(construct) }));
  return new Carrier(source, typed);
}

function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Restores the tree of a typed carrier. Gives the standard node inside each record, tuple and negation. */
export function restoreTyped(carrier: Carrier, tree: TreeNode): Map<TreeNode, TreeNode> {
  const carried = new Map<TreeNode, TreeNode>();
  const isAdded = (start: number, end = start + 1) => carrier.toSource(start) === carrier.toSource(end);
  const callsAdded = ({ type, callee }: TreeNode, calleeType: string) =>
    type === "CallExpression" && callee.type === calleeType && isAdded(callee.range[0], callee.range[1]);
  const carryLiteral = (node: TreeNode, object: TreeNode, literal: TreeNode) => {
    carried.set(node, literal);
    become(node, "MemberExpression", { object, property: literal });
  };

  // The reader knows a construct by the shape of its own carrier, so each gets that shape first.
  for (const node of nodesOf(tree)) {
    const [first, second] = node.type === "SequenceExpression" ? node.expressions : [];
    if (node.type === "UnaryExpression" && isAdded(node.range[0])) carried.set(node, node.argument);
    else if (node.type === "Property" && callsAdded(node.key, "Identifier")) node.key = node.key.arguments[0];
    else if (callsAdded(node, "MemberExpression")) carryLiteral(node, node.callee, node.arguments[0]);
    else if (first && isAdded(first.range[0], first.range[1])) carryLiteral(node, first, second);
  }
  restore(carrier, tree);
  return carried;
}
