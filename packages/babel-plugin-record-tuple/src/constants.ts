import type { types as t } from "@babel/core";
import { type LoweredFile, pure } from "@demerara/lowering";
import { type Literal, lowerLiteral } from "./literals.js";

/** Nested literals are asked about again as lowering reaches them, which would take time quadratic in their depth. */
const variableLiterals = new WeakSet<Literal>();
const topLevelValues = new WeakMap<t.Program, Set<unknown>>();

/**
 * A constant is built on first use and kept in a `var`. Built at the top of the file instead, it would be missing for
 * a function that an import cycle calls early.
 */
export function lowerConstant(literal: Literal, file: LoweredFile, types: typeof t): t.Expression {
  if (isTopLevelValue(literal, file.program))
    return lowerWhole(literal, (part) => pure(lowerLiteral(part, file, types)), types);
  return file.once(
    lowerWhole(literal, (part) => lowerLiteral(part, file, types), types),
    "constant",
    literal,
  );
}

/** Lowers the nested literals too, so that they get no variables of their own. */
function lowerWhole(literal: Literal, lowerOne: (part: Literal) => t.Expression, types: typeof t): t.Expression {
  const lower = <Node extends t.Node>(node: Node): Node | t.Expression =>
    isLiteral(node) ? types.inheritsComments(lowerWhole(node, lowerOne, types), node) : node;
  if (literal.type === "TupleExpression") literal.elements = literal.elements.map(lower);
  else for (const entry of literal.properties as t.ObjectProperty[]) entry.value = lower(entry.value);
  return lowerOne(literal);
}

/** Whether a declaration at the top level has `literal` as its value, which is evaluated once as it is. */
function isTopLevelValue(literal: Literal, program: t.Program): boolean {
  if (!topLevelValues.has(program)) topLevelValues.set(program, new Set(program.body.flatMap(declaredValues)));
  return topLevelValues.get(program)!.has(literal);
}

function declaredValues(statement: t.Node | null | undefined): unknown[] {
  if (statement?.type === "ExportDefaultDeclaration") return [statement.declaration];
  if (statement?.type === "ExportNamedDeclaration") return declaredValues(statement.declaration);
  return statement?.type === "VariableDeclaration" ? statement.declarations.map(({ init }) => init) : [];
}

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
