// Compares a node of the user's with what it was, and says which stretches of its text must be written anew.
import type * as t from "@babel/types";
import { type Changes, type Edit, rangeOf, STATEMENT_LISTS } from "./edit.js";
import { CHAIN, MEMBER, precedenceOf } from "./precedence.js";
import { fieldOf, hasOldSpelling, isNode, isUsers, type Original } from "./snapshot.js";
import { leftmost, type Part, spell } from "./spell.js";
import { statementEdits } from "./statement-edits.js";

/** The edits within a node, in the order of the text. */
export function editsOf(root: Original, changes: Changes): Edit[] {
  const edits: Edit[] = [];
  const pending = [root];
  const keep = (child: t.Node): void => {
    const touched = changes.touched.get(child);
    if (touched) pending.push(touched);
  };

  for (let original = pending.pop(); original; original = pending.pop()) {
    const { node, type, keys, values, parent } = original;
    if (!keepsShape(original, changes)) {
      edits.push(replacement(node, node, original === root ? undefined : parent, root, changes));
      continue;
    }
    const compare = (was: unknown, is: unknown): void => {
      if (!isNode(was)) return;
      if (was === is) keep(was);
      else edits.push(replacement(was, is as t.Node, original, root, changes));
    };
    keys.forEach((key, index) => {
      const [was, is] = [values[index], fieldOf(node, key)];
      if (key === STATEMENT_LISTS[type]) {
        for (const edit of statementEdits(was as t.Node[], is as t.Node[], original, changes, keep)) edits.push(edit);
      } else if (Array.isArray(was)) was.forEach((item, at) => compare(item, (is as unknown[])[at]));
      else compare(was, is);
    });
  }
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Whether the node's own tokens still hold, whatever became of its children. */
function keepsShape({ node, type, keys, values }: Original, { touched }: Changes): boolean {
  if (node.type !== type || hasOldSpelling(node)) return false;
  // The key and the value of a shorthand share their text.
  if (node.type === "ObjectProperty" && node.shorthand && node.value.type !== "AssignmentPattern") {
    if (!isUsers(node.value) || touched.has(node.value)) return false;
  }
  return keys.every((key, index) => {
    const [was, is] = [values[index], fieldOf(node, key)];
    if (Array.isArray(was)) return key === STATEMENT_LISTS[type] || was.length === (is as unknown[] | null)?.length;
    return isNode(was) ? isNode(is) : was === is || (was ?? is ?? undefined) === undefined;
  });
}

/** Writes `is` where `was` stood. They are one node if it was changed in place. */
function replacement(was: t.Node, is: t.Node, parent: Original | undefined, root: Original, changes: Changes): Edit {
  const { start, end } = rangeOf(was, changes);
  const { type, extra } = changes.touched.get(was) ?? was;
  const content: Part = was === is ? spell(is) : is;
  if (parent?.type === "ArrowFunctionExpression" && is.type === "BlockStatement") {
    // A block takes the place of the parentheses around the value too.
    return { start: (extra?.parenStart as number | undefined) ?? start, end: parent.end, content };
  }
  const isExpression = is.type.endsWith("Expression") || type.endsWith("Expression");
  if (!isExpression || !parent || extra?.parenthesized) return { start, end, content, isExpression };

  const { outer, holder } = startedBy(was, start, parent, root);
  const least = was === is && type !== is.type ? MEMBER : precedenceOf(was);
  const continuesChain = precedenceOf(is) === CHAIN && parent.type.startsWith("Optional");
  const isConstructed = holder?.type === "NewExpression" && holder.values[0] === outer && is.type !== "Identifier";
  const looksLikeBlock = /^(Object|Function|Class)Expression$/.test(leftmost(is).type) && changes.source[start] !== "{";
  const isWrapped = (precedenceOf(is) < least && !continuesChain) || isConstructed || looksLikeBlock;
  const opensStatement =
    holder?.type === "ExpressionStatement" &&
    holder !== root &&
    holder.start === start &&
    holder.parent!.type in STATEMENT_LISTS;
  return { start, end, content: isWrapped ? ["(", content, ")"] : content, isExpression, opensStatement };
}

/** The outermost expression that begins with `node`, and what holds that. Beyond `root`, the text is generated. */
function startedBy(
  node: t.Node,
  start: number,
  parent: Original,
  root: Original,
): { outer: t.Node; holder?: Original } {
  let [outer, holder] = [node, parent];
  for (; holder.start === start && holder.type !== "ExpressionStatement"; holder = holder.parent!) {
    if (holder === root) return { outer };
    outer = holder.node;
  }
  return { outer, holder };
}
