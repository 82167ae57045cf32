import type { Carrier } from "@demerara/syntax";
import type { TreeNode } from "./tree.js";

/** The source's tokens, from those of its carrier. */
export function sourceTokens(carrier: Carrier, tokens: TreeNode[]): TreeNode[] {
  const { source } = carrier;
  const lineStarts = [0, ...[...source.matchAll(/\r\n|[\n\r\u2028\u2029]/g)].map((end) => end.index + end[0].length)];
  const replaced = new Map(carrier.edits.filter(({ start, end }) => start < end).map(({ start, end }) => [start, end]));

  return tokens.flatMap((token) => {
    const [start, end] = token.range.map((offset) => carrier.toSource(offset)) as [number, number];
    const position = (line: number, offset: number) => ({ line, column: offset - lineStarts[line - 1]! });
    const placed = (from: number, to: number, fields: object): TreeNode => ({
      ...token,
      ...fields,
      start: from,
      end: to,
      range: [from, to],
      loc: { start: position(token.loc.start.line, from), end: position(token.loc.end.line, to) },
    });

    // A token that starts at a replaced stretch is the carrier's. The first such token gives way to the source's.
    const replacedEnd = replaced.get(start);
    if (replacedEnd === undefined)
      return start < end || token.range[0] === token.range[1] ? placed(start, end, {}) : [];
    if (replacedEnd === start) return [];
    replaced.set(start, start);
    const value = source.slice(start, replacedEnd);
    if (!value.startsWith("#")) return placed(start, replacedEnd, { type: typeOf(value), value });
    return [...value].map((mark, at) => placed(start + at, start + at + 1, { type: "Punctuator", value: mark }));
  });
}

/** `!in` counts as a keyword, so that no fix puts a name right after it. */
function typeOf(value: string): string {
  if (value === "assert") return "Identifier";
  return /\w/.test(value) ? "Keyword" : "Punctuator";
}
