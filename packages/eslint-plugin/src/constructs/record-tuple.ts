import type { Restoring } from "../parser/restoring.js";
import { become, trimmed, type TreeNode } from "../parser/tree.js";
import type { Writing } from "../parser/writing.js";
import type { Part } from "./part.js";

export const recordTuple: Part = {
  write: { RecordExpression: write, TupleExpression: write },
  prepare: {
    SequenceExpression(node, restoring) {
      const [zero, literal] = node.expressions;
      if (restoring.isAdded(zero)) become(node, "MemberExpression", { object: zero, property: literal });
    },
    CallExpression(node, restoring) {
      if (restoring.isAdded(node.callee) && node.callee.property?.name === "seal")
        become(node, "MemberExpression", { object: node.callee, property: node.arguments[0] });
    },
  },
  shape: { RecordExpression: shape, TupleExpression: shape },
  visitorKeys: { RecordExpression: ["expression"], TupleExpression: ["expression"] },
};

/**
 * `(0, { … })` has the type of its literal. At the start of a statement it could join the line before, so there it is
 * `Object.seal({ … })`. That is only second best, as the call gives the literal an expected type.
 */
function write(literal: TreeNode, writing: Writing): void {
  const { start, end } = literal;
  const opening = writing.startsStatement(literal) ? " Object.seal(" : "(0,";
  writing.rewrite(writing.constructFrom(start), [{ start, end: start + 2, text: opening + writing.source[start + 1] }]);
  writing.wrap({ start, end }, "", ")");
}

function shape(shell: TreeNode, restoring: Restoring): void {
  const inner = restoring.carried(shell).property;
  become(shell, shell.type, { expression: inner });
  Object.assign(inner, trimmed(shell, "#".length));
  restoring.alias(shell, inner);
}
