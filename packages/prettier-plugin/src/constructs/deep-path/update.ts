import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import { splitParentheses } from "../../parentheses.js";
import { passFor, type Node, type Printing } from "../../tree.js";

const { group, indent, indentIfBreak, label, lineSuffixBoundary, softline } = builders;

/** An update is a member access whose name is an object literal. So it takes its place in a chain of calls. */
export function disguiseUpdate(update: Node, carried: Node): void {
  passFor(update, carried.type, { computed: false, property: disguiseBraces(carried.property), properties: undefined });
}

/** A `Map` tells `1` from `"1"`, so in an update or a merge `quoteProps` must not turn one into the other. */
export function disguiseBraces(braces: Node): Node {
  for (const entry of braces.properties) {
    const { key, computed } = entry.path?.[0] ?? entry;
    if (computed || key?.value === undefined || Number.isNaN(Number(key.value))) continue;
    entry.keepsKey = true;
    entry.steps ??= [];
  }
  return braces;
}

/** The line breaks inside the braces. It breaks before the dot only where the chain of calls before it does. */
export function printUpdate({ path: { node }, print, stock }: Printing): Doc {
  const object = print("object");
  const braces = [node.optional ? "?." : ".", print("property")];
  const mark = (object as { label?: { memberChain?: boolean } }).label;
  const id = Symbol("chain");
  const doc = mark?.memberChain
    ? label(mark, [group([object, indent(softline)], { id }), indentIfBreak(braces, { groupId: id })])
    : [object, lineSuffixBoundary, braces];
  return splitParentheses(stock()).parenthesized ? ["(", doc, ")"] : doc;
}
