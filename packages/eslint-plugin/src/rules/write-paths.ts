import type { Rule, SourceCode } from "eslint";
import type * as ES from "estree";
import { asStandard, type PathEntry, type PathStep } from "../nodes.js";

/** An entry of a nested literal, and the properties that lead down to it. */
export interface Leaf {
  prefix: ES.Property[];
  entry: ES.Property | PathEntry;
}

/** The fix that puts one path for each leaf in the place of `property`. Every comment stays by its entry. */
export function writePaths(property: ES.Property, leaves: Leaf[], sourceCode: SourceCode): Rule.Fix {
  const { lines, text: source } = sourceCode;
  const newline = (source.includes("\r\n") ? "\r\n" : "\n") + /^\s*/.exec(lines[property.loc!.start.line - 1]!)![0];
  const comments = sourceCode.getCommentsInside(property);
  const comma = sourceCode.getTokenAfter(property)!;
  const hasComma = comma.value === "," && comma.range[0] === property.range![1];
  let text = "";
  let inLineComment = false;
  let position = property.range![0];

  function append(piece: string, node: ES.Node | ES.Comment) {
    const startsLine = sourceCode.getTokenBefore(node, { includeComments: true })!.loc!.end.line < node.loc!.start.line;
    if (text) text += startsLine || inLineComment ? newline : " ";
    text += piece;
    inLineComment = node.type === "Line";
  }

  function appendCommentsUpTo(end: number) {
    const between = comments.filter(({ range }) => position <= range![0] && range![1] <= end);
    for (const comment of between) append(source.slice(...comment.range!), comment);
  }

  for (const leaf of leaves) {
    const { path, restAt } = splitLeaf(leaf, sourceCode);
    appendCommentsUpTo(restAt);
    position = leaf.entry.range![1];
    const separator = hasComma || leaf !== leaves.at(-1) ? "," : "";
    append(path + source.slice(restAt, position) + separator, asStandard(leaf.entry));
  }
  appendCommentsUpTo(property.range![1]);
  const end = hasComma ? comma.range[1] : property.range![1];
  if (inLineComment && !/[\r\n]/.test(source[end]!)) text += newline;
  return { range: [property.range![0], end], text };
}

/** The new text up to the leaf's own first key, and the offset from which the source is kept as it is. */
function splitLeaf({ prefix, entry }: Leaf, sourceCode: SourceCode): { path: string; restAt: number } {
  const first = entry.type === "Property" ? entry : entry.path[0]!;
  const head = prefix.map((property) => stepText(property, sourceCode)).join("");
  const start = (entry.type === "DeleteProperty" ? "delete " : "") + head.replace(/^\./, "");
  if (first.computed) return { path: start, restAt: first.range![0] };
  const value = entry.type === "Property" && entry.shorthand ? `: ${sourceCode.getText(entry.value)}` : "";
  return { path: start + stepText(first, sourceCode) + value, restAt: first.key.range![1] };
}

function stepText({ key, computed }: ES.Property | PathStep, sourceCode: SourceCode): string {
  const tokens = sourceCode.getTokens(asStandard(key));
  // From the tokens, as the comments among them are written once, before the first path.
  const text = tokens.map((token) => sourceCode.text.slice(...token.range)).join("");
  return computed || /^["'.\d]/.test(text) ? `[${text}]` : `.${text}`;
}
