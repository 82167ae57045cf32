// What a new expression needs around it where it stands: parentheses, a space, or a semicolon before it.
import { firstFrom, isAsConst, type Node, type Span } from "../analysis/tree.js";
import type { File } from "../file.js";

/** How an expression binds. A `call` may also be a name or a member access. */
export type Shape = "call" | "object" | "unary" | "conditional";

export interface Code {
  readonly text: string;
  readonly shape: Shape;
}

/** The fields that take any expression but a sequence. */
const LOOSE_FIELDS = new Map(
  Object.entries({
    ArrayExpression: "elements",
    ArrowFunctionExpression: "body",
    AssignmentExpression: "right",
    AssignmentPattern: "right",
    CallExpression: "arguments",
    ClassProperty: "value",
    ExportDefaultDeclaration: "declaration",
    JSXExpressionContainer: "expression",
    NewExpression: "arguments",
    ObjectProperty: "value",
    PathProperty: "value",
    ReturnStatement: "argument",
    VariableDeclarator: "init",
  }),
);

export function replaceExpression(file: File, node: Node, write: () => Code): void {
  const { rewriter } = file;
  const outer = rewriter.outerSpan(node);
  const ownsParentheses = outer !== node && areJustParentheses(file, node, outer);
  const span = ownsParentheses ? outer : node;
  file.sites++;
  const parent = file.tree.parentOf(node);
  // Only a literal may have `as const` after it.
  if (isAsConst(parent)) {
    rewriter.replace(parent, () => {
      const text = rewriter.expression(node);
      return /^\(?\{/.test(text) ? `${text} as const` : text;
    });
  }
  rewriter.replace(span, () => {
    const { text, shape } = file.writing(node, write);
    if (outer !== node && !ownsParentheses) return text;
    const keeps = ownsParentheses && (shape === "object" || shape === "conditional" || node.inChain);
    const placed = keeps || needsParentheses(file, node, span, { text, shape }) ? `(${text})` : text;
    if (/^[([`]/.test(placed) && wouldJoinLineBefore(file, node, span)) return `;${placed}`;
    const touchesWord = (offset: number): boolean => /[\p{IDC}$]/u.test(rewriter.source[offset] ?? "");
    const endsInWord = /[\p{IDC}$]$/u.test(placed);
    return (touchesWord(span.start - 1) ? " " : "") + placed + (endsInWord && touchesWord(span.end) ? " " : "");
  });
}

/** Not those of a cast in a comment, and none that hold a line break. */
function areJustParentheses({ rewriter }: File, node: Node, outer: Span): boolean {
  const hugs = outer.start === node.start - 1 && outer.end === node.end + 1;
  return hugs && !/\*\/\s*$/.test(rewriter.source.slice(Math.max(0, outer.start - 8), outer.start));
}

function needsParentheses(file: File, node: Node, span: Span, { text, shape }: Code): boolean {
  const { tree } = file;
  const parent = tree.parentOf(node);
  if (shape === "conditional") return ![parent[LOOSE_FIELDS.get(parent.type) ?? ""]].flat().includes(node);
  if (shape === "unary") return node.extra?.parenthesized && !/^(Logical|Conditional)Expression$/.test(parent.type);
  let inner = node;
  for (const outer of tree.ancestorsOf(node)) {
    if (outer.type === "Decorator" || (outer.type === "NewExpression" && outer.callee === inner)) return true;
    const opensBody = outer.type === "ArrowFunctionExpression" && outer.body === inner;
    if (opensBody || outer.superClass === inner) return text.startsWith("{");
    if (outer.start !== span.start) return false;
    if (outer.type === "ExpressionStatement") return text.startsWith("{");
    if (outer.extra?.parenthesized) return false;
    inner = outer;
  }
  return false;
}

/** Whether the node opens a statement, after one that has no semicolon to end it. */
function wouldJoinLineBefore({ tree, rewriter }: File, node: Node, span: Span): boolean {
  const statement = tree.closest(node, (outer) => outer.start !== span.start || outer.type === "ExpressionStatement");
  if (statement?.start !== span.start || !tree.standsInList(statement)) return false;
  const parent = tree.parentOf(statement);
  const siblings: Node[] = parent.consequent ?? parent.body;
  const previous: Node | undefined = siblings[firstFrom(siblings, statement.start) - 1] ?? parent.directives?.at(-1);
  return previous !== undefined && rewriter.source[previous.end - 1] !== ";";
}

/** The text of an expression that a member access may follow. */
export function operand(file: File, node: Node): string {
  const text = file.rewriter.expression(node);
  const isTight =
    /^(Identifier|ThisExpression|(Optional)?(Member|Call)Expression|TSNonNullExpression|ContainerUpdate|(Array|Record|Tuple)Expression|\w+Literal)$/;
  return node.extra?.parenthesized || (isTight.test(node.type) && node.type !== "NumericLiteral") ? text : `(${text})`;
}

/** An arrow function with `body` as its value. */
export function arrow(parameters: string, body: string): string {
  return `(${parameters}) => ${body.startsWith("{") ? `(${body})` : body}`;
}
