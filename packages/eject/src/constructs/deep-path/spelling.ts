// The text of an entry's keys and values.
import { unwrapped } from "@demerara/syntax";
import { isAnonymous } from "../../analysis/expressions.js";
import { isIdentifierName } from "../../analysis/names.js";
import type { Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";
import type { Entry, Step } from "./entries.js";

const LOOSE = /^(Binary|Logical|Conditional|ArrowFunction|Assignment|Yield|TSAs|TSSatisfies|As)Expression$/;

/** The key as an expression. */
export function keyText({ rewriter, quote }: File, { key, computed }: Step): string {
  return !computed && key.type === "Identifier" ? quote(key.name) : rewriter.expression(key);
}

export function accessText(file: File, step: Step, mayLack = false): string {
  if (!step.computed && step.key.type === "Identifier") return `${mayLack ? "?." : "."}${step.name}`;
  return `${mayLack ? "?." : ""}[${keyText(file, step)}]`;
}

/** `key: value`, or the shorthand. */
export function propertyText(file: File, step: Step, value: string): string {
  const { name, key, computed } = step;
  if (name === undefined || name === "__proto__") return `[${keyText(file, step)}]: ${value}`;
  if (computed || key.type !== "Identifier") return `${keyText(file, step)}: ${value}`;
  return value === name && isIdentifierName(name) && !/^(this|null|true|false|yield)$/.test(name)
    ? name
    : `${name}: ${value}`;
}

/** An entry's value, with the comments that stand right before it on its line, such as a cast. */
export function valueText({ rewriter, source }: File, { node }: Entry): string {
  const { value } = node;
  if (node.shorthand) return rewriter.text(value).replace(/^[^:]+: /, "");
  let { start } = rewriter.outerSpan(value);
  const before = rewriter.commentsIn({ start: node.path?.at(-1).end ?? node.key.end, end: start });
  for (const comment of before.reverse()) {
    if (
      comment.type !== "CommentBlock" ||
      !/^ *$/.test(source.slice(comment.end, start)) ||
      comment.value.includes("\n")
    )
      break;
    start = comment.start;
  }
  return rewriter.text({ start, end: rewriter.outerSpan(value).end });
}

/** The new value of `path op= value`. */
export function compoundText(file: File, entry: Entry, old: string): string {
  const { value } = entry.node;
  const operator = entry.node.operator.slice(0, -1);
  const text = valueText(file, entry);
  const bindsTighter = value.type === "BinaryExpression" && /^[-+]$/.test(operator) && /^[*/%]/.test(value.operator);
  const needsParentheses = LOOSE.test(value.type) && !value.extra?.parenthesized && !bindsTighter;
  return `${old} ${operator} ${needsParentheses ? `(${text})` : text}`;
}

/** Whether the entry's value takes its name from the last key. */
export function takesName({ verb, node }: Entry): boolean {
  return (verb === "set" || verb === "oldValue") && isAnonymous(node.value);
}

export function isLiteralValue(value: Node): boolean {
  return /^(String|Numeric|Boolean)Literal$/.test(unwrapped(value).type);
}
