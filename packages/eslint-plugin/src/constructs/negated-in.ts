import { become, trimmed } from "../parser/tree.js";
import type { Part } from "./part.js";

/** It is written as `!(a in b)`, which narrows the right way. That `!` becomes the shell. */
export const negatedIn: Part = {
  write: {
    NegatedInExpression(node, writing) {
      const operator = writing.constructFrom(node.left.end);
      writing.rewrite(operator, [{ start: operator.start, end: operator.end, text: ` ${node.operator.slice(1)}` }]);
      writing.wrap(node, "!(", ")");
    },
  },
  shape: {
    UnaryExpression(shell) {
      const inner = shell.argument;
      if (inner.type !== "NegatedInExpression" || shell.range[0] !== inner.range[0]) return;
      become(shell, "NegatedInExpression", { expression: inner });
      Object.assign(inner, trimmed(shell), { type: "BinaryExpression" });
    },
  },
  visitorKeys: { NegatedInExpression: ["expression"] },
};
