import type { Carrier } from "@demerara/syntax";
import type { Places } from "./places.js";
import type { TreeNode } from "./tree.js";

/** The source's tokens: those that its carrier shares with it, and those that the edits have replaced. */
export function sourceTokens(carrier: Carrier, tokens: TreeNode[], places: Places): TreeNode[] {
  const replacements = carrier.edits.filter(({ start, end }) => start < end);
  const replacedStarts = new Set(replacements.map(({ start }) => start));
  const shared = tokens.flatMap((token) => {
    const [start, end] = token.range.map((offset) => carrier.toSource(offset)) as [number, number];
    const isShared = !replacedStarts.has(start) && (start < end || token.range[0] === token.range[1]);
    return isShared ? { ...token, ...places.of(start, end) } : [];
  });

  const replaced = replacements.flatMap(({ start, end }) => {
    const value = carrier.source.slice(start, end);
    if (!value.startsWith("#")) return { type: typeOf(value), value, ...places.of(start, end) };
    return [...value].map((mark, at) => ({
      type: "Punctuator",
      value: mark,
      ...places.of(start + at, start + at + 1),
    }));
  });
  return [...shared, ...replaced].sort((one, other) => one.start - other.start);
}

/** `!in` counts as a keyword, so that no fix puts a name right after it. */
function typeOf(value: string): string {
  if (value === "assert" || value === "as" || value === "has") return "Identifier";
  return /\w/.test(value) ? "Keyword" : "Punctuator";
}
