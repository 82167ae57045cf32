import type { Node } from "./tree.js";

/**
 * Makes one of Demerara's nodes pass for the standard node that it looks like. Prettier then lays out all that is
 * around it in its own style: arguments, assignments, parentheses and comments.
 */
export function disguise(node: Node): void {
  const construct = node.type;
  switch (construct) {
    case "RecordExpression":
      return void Object.assign(node, { type: "ObjectExpression", construct });
    case "TupleExpression":
      return void Object.assign(node, { type: "ArrayExpression", construct });
    case "NegatedInExpression":
      return void Object.assign(node, { type: "BinaryExpression", construct, operator: node.operator.slice(1) });
    case "PathProperty":
    case "DeleteProperty": {
      // The first step is the key, so that `quoteProps` treats it as it treats the keys beside it.
      const [{ key, computed }, ...steps] = node.path;
      for (const step of steps) Object.defineProperty(step, "entry", { value: node });
      Object.assign(node, { type: "ObjectProperty", construct, key, computed, steps, path: undefined });
    }
  }
}
