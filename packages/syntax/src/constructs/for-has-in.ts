import type { TreeNode } from "../carrier/tree.js";
import { skipGroup, type Token } from "../scan/token.js";
import { replace } from "./construct.js";
import type { Grammar, Search } from "./grammar.js";
import type { Revival } from "./revival.js";

export const forHasIn: Grammar = {
  kinds: ["hasIn"],
  find: findHasIn,
  revivers: { ForInStatement: reviveHasIn },
};

const DECLARATORS = new Set(["const", "let", "var"]);
const TARGET_ENDS = new Set(["]", "}", ")", "!", ">"]);

function findHasIn({ tokens, found }: Search): void {
  for (let index = 1; index < tokens.length; index++) {
    if (tokens[index]!.text !== "(" || tokens[index - 1]!.text !== "for") continue;
    const at = hasAfterTarget(tokens, index);
    if (at < 0) continue;
    const has = tokens[at]!;
    found.constructs.push({ kind: "hasIn", start: has.start, end: tokens[at + 1]!.end, edits: [replace(has, "   ")] });
  }
}

/** The index of the `has` in the head that opens at `opener`, or -1. A variable may be named `has`, or `of`. */
function hasAfterTarget(tokens: Token[], opener: number): number {
  const targetStart = opener + (DECLARATORS.has(tokens[opener + 1]?.text ?? "") ? 2 : 1);
  for (let at = targetStart; at < tokens[opener]!.partner; at = skipGroup(tokens, at)) {
    const { text } = tokens[at]!;
    const { kind, text: before } = tokens[at - 1]!;
    const followsTarget = at > targetStart && (kind === "name" || kind === "private" || TARGET_ENDS.has(before));
    if (text === ";" || (followsTarget && (text === "in" || text === "of"))) break;
    if (followsTarget && text === "has" && tokens[at + 1]!.text === "in") return at;
  }
  return -1;
}

function reviveHasIn(loop: TreeNode, revival: Revival): void {
  const construct = revival.constructAfter(loop.left);
  if (construct?.kind !== "hasIn") return;
  loop.type = "ForHasInStatement";
  revival.confirm(construct, loop);
}
