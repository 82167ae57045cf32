import type { types as t } from "@babel/core";
import { type LoweredFile, placeAt } from "@demerara/lowering";
import type { RecordExpression, TupleExpression } from "@demerara/syntax";

export const RUNTIME = "@demerara/helpers/records";

export type Literal = RecordExpression | TupleExpression;

/**
 * `#{ … }` becomes `record({ … })` and `#[ … ]` becomes `tuple([ … ])`. The entries stay as they are, so the engine
 * itself keeps their order of evaluation, and the context of `this`, `await` and `yield`.
 */
export function lowerLiteral(literal: Literal, file: LoweredFile, types: typeof t): t.CallExpression {
  const draft =
    literal.type === "TupleExpression"
      ? types.arrayExpression(literal.elements)
      : types.objectExpression((literal.properties as t.ObjectProperty[]).map(keepProtoAsKey));
  draft.innerComments = literal.innerComments;
  literal.innerComments = null;
  // Engines report a call at its callee.
  const callee = placeAt(file.helper(RUNTIME, helperFor(literal), literal), literal);
  return placeAt(types.callExpression(callee, [placeAt(draft, literal)]), literal);
}

function helperFor(literal: Literal): string {
  if (literal.type === "TupleExpression") return "tuple";
  const namesEachKey = literal.properties.every((entry) => entry.type === "ObjectProperty" && !entry.computed);
  return namesEachKey ? "namedRecord" : "record";
}

/** A later plugin would write the shorthand `{ __proto__ }` out in full, which sets the prototype. */
function keepProtoAsKey(entry: t.ObjectProperty): t.ObjectProperty {
  if (!entry.shorthand || (entry.key as t.Identifier).name !== "__proto__") return entry;
  const key = placeAt<t.StringLiteral>({ type: "StringLiteral", value: "__proto__" }, entry.key);
  return { ...entry, key, computed: true, shorthand: false, extra: undefined };
}

/** Lowers the nested literals too, so that only the outermost is kept in a variable. */
export function lowerConstant(literal: Literal, file: LoweredFile, types: typeof t): t.Expression {
  const lower = <Node extends t.Node>(node: Node): Node | t.Expression =>
    isLiteral(node) ? types.inheritsComments(lowerConstant(node, file, types), node) : node;
  if (literal.type === "TupleExpression") literal.elements = literal.elements.map(lower);
  else for (const entry of literal.properties as t.ObjectProperty[]) entry.value = lower(entry.value);
  return lowerLiteral(literal, file, types);
}

/** Nested literals are asked about again as lowering reaches them, which would take time quadratic in their depth. */
const variableLiterals = new WeakSet<Literal>();

/** Whether an expression always gives the same value, with no effect and no error. */
export function isConstant(node: t.Node | Literal): boolean {
  if (!isLiteral(node)) return isConstantPrimitive(node);
  if (variableLiterals.has(node)) return false;
  const constant =
    node.type === "TupleExpression"
      ? node.elements.every(isConstant)
      : node.properties.every(
          (entry) =>
            entry.type === "ObjectProperty" &&
            (!entry.computed || isConstantPrimitive(entry.key)) &&
            isConstant(entry.value),
        );
  if (!constant) variableLiterals.add(node);
  return constant;
}

function isConstantPrimitive(node: t.Node): boolean {
  switch (node.type) {
    case "StringLiteral":
    case "NumericLiteral":
    case "BigIntLiteral":
    case "BooleanLiteral":
    case "NullLiteral":
      return true;
    case "TemplateLiteral":
      return node.expressions.length === 0;
    case "UnaryExpression":
      return ["-", "!", "~", "void"].includes(node.operator) && isConstantPrimitive(node.argument);
    default:
      return false;
  }
}

function isLiteral(node: { type: string }): node is Literal {
  return node.type === "RecordExpression" || node.type === "TupleExpression";
}
