import { isFunction, type Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";

/** Whether the code around an expression is sure to tell TypeScript which type it should have. */
export function hasContextualType(file: File, node: Node): boolean {
  const { tree } = file;
  const parent = tree.parentOf(node);
  switch (parent.type) {
    case "VariableDeclarator":
      return Boolean(parent.id.typeAnnotation);
    case "ReturnStatement":
      return Boolean(tree.closest(parent, isFunction)?.returnType);
    case "ArrowFunctionExpression":
      return Boolean(parent.returnType);
    case "ConditionalExpression":
      return parent.test !== node && hasContextualType(file, parent);
    default:
      return parent.type === "TSSatisfiesExpression" || parent.type === "AssignmentExpression";
  }
}
