import { restore, type Carrier, type Construct, type Edit, type Reading } from "@demerara/syntax";
import { nodesOf, type TreeNode } from "./tree.js";

/**
 * The reader's carrier keeps the syntax and loses the types. This one has the same constructs, in text whose types
 * are near enough for rules that ask the checker: `!(a in b)` narrows the right way, and `Object.seal({ … })` has the
 * type of its literal.
 */
export function typedCarrier({ ast, carrier }: Required<Reading>): Carrier {
  const negations = [...nodesOf(ast)].filter(({ type }) => type === "NegatedInExpression");
  // No two negations share the end of a left operand, and the operator follows it.
  negations.sort((one, other) => other.left.end - one.left.end);

  function editsOf({ kind, start, end, edits }: Construct): Edit[] {
    if (kind === "negation") {
      const node = negations.pop()!;
      const operator = { start, end, text: ` ${node.operator.slice(1)}` };
      return [
        { start: node.start, end: node.start, text: "!(" },
        operator,
        { start: node.end, end: node.end, text: ")" },
      ];
    }
    if (kind !== "record" && kind !== "tuple") return edits;
    return [
      { start, end: start + 2, text: ` Object.seal(${carrier.source[start + 1]}` },
      { start: end - 1, end, text: `${carrier.source[end - 1]})` },
    ];
  }

  return new (carrier.constructor as new (source: string, constructs: Construct[]) => Carrier)(
    carrier.source,
    carrier.constructs.map((construct) => ({ ...construct, edits: editsOf(construct) })),
  );
}

/** Restores the tree of a typed carrier. Gives the standard node that carried each record, tuple and negation. */
export function restoreTyped(carrier: Carrier, tree: TreeNode): Map<TreeNode, TreeNode> {
  const carried = new Map<TreeNode, TreeNode>();
  const isAdded = (start: number, end: number) => carrier.toSource(start) === carrier.toSource(end);
  for (const node of nodesOf(tree)) {
    if (node.type === "UnaryExpression" && isAdded(node.range[0], node.range[0] + 1)) carried.set(node, node.argument);
    if (node.type !== "CallExpression" || !isAdded(...(node.callee as TreeNode).range)) continue;
    // The reader knows a literal by the shape of its own carrier.
    const [literal] = node.arguments;
    carried.set(node, literal);
    Object.assign(node, {
      type: "MemberExpression",
      object: node.callee,
      property: literal,
      callee: null,
      arguments: null,
    });
  }
  restore(carrier, tree);
  return carried;
}
