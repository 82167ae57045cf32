import type { AST, Rule, SourceCode } from "eslint";
import type * as ES from "estree";
import { parentOf, type AnyNode } from "../nodes.js";

/** Parents that bind less tightly than `in`, or that delimit their child. Under any other, the parentheses stay. */
const LOOSE_PARENT =
  /(Statement|Declarator|Declaration|Property|PropertyDefinition|ExpressionContainer)$|^(Logical|Conditional|Assignment|Sequence|Array|ArrowFunction|Call|New|Yield)Expression$|^(AssignmentPattern|TemplateLiteral|SwitchCase)$/;

/** First tokens that mean something else at the start of a statement, of an arrow's body or of a default export. */
const AMBIGUOUS_START = /^(\{|function|class|async|let)$/;

export const preferNegatedIn: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer `a !in b` to `!(a in b)`, and the same for `instanceof`" },
    fixable: "code",
    schema: [],
    messages: { prefer: "Write `!{{operator}}` between the operands." },
  },

  create(context) {
    return {
      UnaryExpression(node) {
        const test = node.argument;
        if (node.operator !== "!" || test.type !== "BinaryExpression") return;
        if (test.operator !== "in" && test.operator !== "instanceof") return;
        // `!!(a in b)` is a conversion, and no negation.
        if (node.parent.type === "UnaryExpression" && node.parent.operator === "!") return;
        context.report({
          node,
          messageId: "prefer",
          data: { operator: test.operator },
          fix: (fixer) => {
            const text = negate(node, test, context.sourceCode);
            return text === undefined ? null : fixer.replaceText(node, text);
          },
        });
      },
    };
  },
};

/** The new text of `node`, unless it could join the line before. */
function negate(node: ES.UnaryExpression, test: ES.BinaryExpression, sourceCode: SourceCode): string | undefined {
  const { text } = sourceCode;
  const [start, end] = node.range!;
  const word = sourceCode.getTokenAfter(test.left, (token) => token.value === test.operator)!.range[0];
  const open = sourceCode.getFirstToken(node, { skip: 1 })!.range[0];
  // In TypeScript, `!` right after the operand would be an assertion.
  const operator = /\s/.test(text[word - 1]!) ? "!" : " !";
  const inside =
    text.slice(start + 1, open).trimStart() + text.slice(open + 1, word) + operator + text.slice(word, end - 1);

  const before = sourceCode.getTokenBefore(node);
  const bare = canDropParentheses(node, test, sourceCode);
  if (startsUnguardedStatement(node, before) && !(bare && /^[\p{ID_Continue}$"']/u.test(inside.trimStart())))
    return undefined;
  if (!bare) return `(${inside})`;
  const after = sourceCode.getTokenAfter(node);
  const touches = (token: AST.Token | null, at: number) =>
    token?.range.includes(at) && token.type !== "Punctuator" && token.type !== "Template";
  return `${touches(before, start) ? " " : ""}${inside.trim()}${touches(after, end) ? " " : ""}`;
}

function canDropParentheses(node: ES.UnaryExpression, test: ES.BinaryExpression, sourceCode: SourceCode): boolean {
  const margins =
    sourceCode.text.slice(node.range![0], test.range![0]) + sourceCode.text.slice(test.range![1], node.range![1]);
  return (
    // A comment or a line break in the margins could end a `return`.
    /^[!() ]*$/.test(margins) &&
    LOOSE_PARENT.test(parentOf(node).type) &&
    !AMBIGUOUS_START.test(sourceCode.getFirstToken(test)!.value) &&
    !sourceCode.getAncestors(node).some((ancestor) => isLoopHeadAround(ancestor, node))
  );
}

/** A bare `in` is not allowed in the first clause of a `for`. */
function isLoopHeadAround(ancestor: ES.Node, node: ES.Node): boolean {
  const head = ancestor.type === "ForStatement" ? ancestor.init : undefined;
  return Boolean(head && head.range![0] <= node.range![0] && node.range![1] <= head.range![1]);
}

function startsUnguardedStatement(node: ES.Node, before: AST.Token | null): boolean {
  if (!before || before.value === ";" || before.value === "{") return false;
  let outer: AnyNode = node;
  while (outer.type !== "ExpressionStatement" && parentOf(outer)?.range![0] === node.range![0]) outer = parentOf(outer);
  return outer.type === "ExpressionStatement";
}
