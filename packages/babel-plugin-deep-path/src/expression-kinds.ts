import type { types as t } from "@babel/core";

/** Whether `node` is a function or class that takes its name from where it is put, once types are erased. */
export function isAnonymousFunction(node: t.Expression): boolean {
  switch (node.type) {
    case "ArrowFunctionExpression":
      return true;
    case "FunctionExpression":
    case "ClassExpression":
      return !node.id;
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSInstantiationExpression":
    case "TSNonNullExpression":
    case "TSSatisfiesExpression":
    case "TSTypeAssertion":
    case "TypeCastExpression":
      return isAnonymousFunction(node.expression);
    default:
      return false;
  }
}

/** Whether `node` is a primitive as written, which is the same whenever and however often it is evaluated. */
export function isPrimitiveLiteral(node: t.Node): boolean {
  return /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(node.type);
}
