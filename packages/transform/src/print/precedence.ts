import type * as t from "@babel/types";

/** How tightly each kind of expression binds. */
export const SEQUENCE = 0;
export const ASSIGNMENT = 1;
export const CONDITIONAL = 2;
export const UNARY = 15;
/** A chain with `?.` in it, which parentheses would end. */
export const CHAIN = 17;
export const MEMBER = 18;

const OPERATORS = [
  "??",
  "||",
  "&&",
  "|",
  "^",
  "&",
  "== != === !==",
  "< > <= >= in instanceof",
  "<< >> >>>",
  "+ -",
  "* / %",
  "**",
];
const BY_OPERATOR = new Map(
  OPERATORS.flatMap((group, index) => group.split(" ").map((operator) => [operator, CONDITIONAL + 1 + index])),
);
const RELATION = BY_OPERATOR.get("in")!;

const BY_TYPE: Record<string, number> = {
  SequenceExpression: SEQUENCE,
  AssignmentExpression: ASSIGNMENT,
  ArrowFunctionExpression: ASSIGNMENT,
  YieldExpression: ASSIGNMENT,
  ConditionalExpression: CONDITIONAL,
  NegatedInExpression: RELATION,
  TSAsExpression: RELATION,
  TSSatisfiesExpression: RELATION,
  UnaryExpression: UNARY,
  AwaitExpression: UNARY,
  TSTypeAssertion: UNARY,
  UpdateExpression: UNARY,
  // Each of these may end in a way that a following `.`, `(` or `[` would become part of.
  NewExpression: UNARY,
  NumericLiteral: UNARY,
  TSInstantiationExpression: UNARY,
  OptionalMemberExpression: CHAIN,
  OptionalCallExpression: CHAIN,
};

export function precedenceOf(node: t.Node): number {
  if (node.type === "BinaryExpression" && startsWithCast(node))
    return Math.min(RELATION, BY_OPERATOR.get(node.operator)!);
  if (node.type === "BinaryExpression" || node.type === "LogicalExpression") return BY_OPERATOR.get(node.operator)!;
  if (node.type === "TSNonNullExpression") return precedenceOf(node.expression) === CHAIN ? CHAIN : MEMBER;
  // Flow's parentheses are part of a cast, but outside its range.
  if (node.type === "TypeCastExpression") return SEQUENCE - 1;
  return BY_TYPE[node.type] ?? MEMBER;
}

/** In `a as T / 2` the division is outermost, but an operator before it would take `a`. */
function startsWithCast(node: t.BinaryExpression): boolean {
  let { left } = node;
  while (left.type === "BinaryExpression") left = left.left;
  return /^TS(As|Satisfies)/.test(left.type);
}

/** The least that the left and the right operand must have. */
export function operandPrecedences(node: t.BinaryExpression | t.LogicalExpression): [number, number] {
  const own = precedenceOf(node);
  if (node.operator === "**") return [UNARY + 1, own];
  // It may not be mixed with `||` and `&&`.
  if (node.operator === "??") return [BY_OPERATOR.get("|")!, BY_OPERATOR.get("|")!];
  return [own, own + 1];
}
