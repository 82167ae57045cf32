// Compares a node of the user's with what it was, and says which stretches of its text must be written anew.
import type * as t from "@babel/types";
import { CHAIN, MEMBER, precedenceOf } from "./precedence.js";
import { type Fields, hasOldSpelling, isNode, isUsers, type Original } from "./snapshot.js";
import { leftmost, type Part, spell } from "./spell.js";

/** What takes the place of a stretch of text. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly content: Part;
  /** Whether it goes between statements, where the one before may lack its semicolon. */
  readonly followsStatement?: boolean;
}

export interface Changes {
  readonly source: string;
  readonly codeStart: number;
  readonly touched: ReadonlyMap<t.Node, Original>;
}

/** The field that holds the statements of each type that has a list of them. */
const STATEMENT_LISTS: Record<string, string> = {
  Program: "body",
  BlockStatement: "body",
  StaticBlock: "body",
  TSModuleBlock: "body",
  SwitchCase: "consequent",
};

/** The edits within a node, in the order of the text. */
export function editsOf(original: Original, changes: Changes): Edit[] {
  const edits: Edit[] = [];
  const pending = [original];
  for (let next = pending.pop(); next; next = pending.pop()) compare(next, changes, edits, pending);
  return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

function compare(original: Original, changes: Changes, edits: Edit[], pending: Original[]): void {
  const { node, type, start, end, keys, values } = original;
  if (!keepsShape(original, changes)) {
    const content = node.type === type ? spell(node) : fitted(node, spell(node), original, original.parent, changes);
    edits.push({ start, end, content });
    return;
  }

  const keep = (child: t.Node): void => {
    const touched = changes.touched.get(child);
    if (touched) pending.push(touched);
  };
  const pair = (was: unknown, is: unknown): void => {
    if (!isNode(was)) return;
    if (was === is) keep(was);
    else edits.push(replacement(was, is as t.Node, original, changes));
  };
  keys.forEach((key, index) => {
    const [was, is] = [values[index], (node as unknown as Fields)[key]];
    if (key === STATEMENT_LISTS[type])
      compareStatements(was as t.Node[], is as t.Node[], original, changes, edits, keep);
    else if (Array.isArray(was)) was.forEach((item, at) => pair(item, (is as unknown[])[at]));
    else pair(was, is);
  });
}

/** Whether the node's own tokens still hold, whatever became of its children. */
function keepsShape({ node, type, keys, values }: Original, { touched }: Changes): boolean {
  if (node.type !== type || hasOldSpelling(node)) return false;
  // The key and the value of a shorthand share their text.
  if (node.type === "ObjectProperty" && node.shorthand && node.value.type !== "AssignmentPattern") {
    if (!isUsers(node.value) || touched.has(node.value)) return false;
  }
  return keys.every((key, index) => {
    const [was, is] = [values[index], (node as unknown as Fields)[key]];
    if (Array.isArray(was)) return key === STATEMENT_LISTS[type] || was.length === (is as unknown[] | null)?.length;
    return isNode(was) ? isNode(is) : was === is || (was ?? is ?? undefined) === undefined;
  });
}

function rangeOf(node: t.Node, { touched }: Changes): { start: number; end: number } {
  const { start, end } = touched.get(node) ?? node;
  return { start: start!, end: end! };
}

function replacement(was: t.Node, is: t.Node, parent: Original, changes: Changes): Edit {
  const range = rangeOf(was, changes);
  if (parent.type === "ArrowFunctionExpression" && is.type === "BlockStatement") {
    // A block takes the place of the parentheses around the value too.
    return { start: (was.extra?.parenStart as number | undefined) ?? range.start, end: parent.end, content: is };
  }
  return { ...range, content: fitted(is, is, { ...range, type: was.type, node: was }, parent, changes) };
}

/** The content for an expression, with what it needs to be read as one where `was` stood. */
function fitted(
  is: t.Node,
  content: Part,
  was: Pick<Original, "node" | "type" | "start">,
  parent: Original | undefined,
  { source }: Changes,
): Part {
  if (was.node.extra?.parenthesized || /Statement$|Declaration$/.test(is.type)) return content;
  // The outermost node that starts where this does, and the one that holds it.
  let [outer, holder]: [t.Node, Original | undefined] = [was.node, parent];
  for (
    ;
    holder?.parent && holder.start === was.start && holder.type !== "ExpressionStatement";
    holder = holder.parent
  ) {
    outer = holder.node;
  }

  const least = was.node === is ? MEMBER : precedenceOf(was.node);
  const continuesChain = precedenceOf(is) === CHAIN && parent?.type.startsWith("Optional");
  const isConstructed = holder?.type === "NewExpression" && holder.values[0] === outer && is.type !== "Identifier";
  const first = leftmost(is);
  const looksLikeBlock = /^(Object|Function|Class)Expression$/.test(first.type) && source[was.start] !== "{";
  const isWrapped = (precedenceOf(is) < least && !continuesChain) || isConstructed || looksLikeBlock;
  const wrapped = isWrapped ? ["(", content, ")"] : content;

  // Without a semicolon, a statement that starts with a bracket would go on the one before it.
  const startsStatement = holder?.type === "ExpressionStatement" && holder.start === was.start;
  const isInList = startsStatement && STATEMENT_LISTS[holder!.parent!.type] !== undefined;
  return isInList && (isWrapped || is.type !== "CallExpression" || is.callee !== first) ? [";", wrapped] : wrapped;
}

/** A new statement takes the place of the lost one at whose position it was put. Any other follows the one before it. */
function compareStatements(
  was: readonly t.Node[],
  is: readonly t.Node[],
  owner: Original,
  changes: Changes,
  edits: Edit[],
  keep: (statement: t.Node) => void,
): void {
  const [before, after] = [new Set(was), new Set(is)];
  let cursor = listStart(owner, was, changes);
  let followsStatement = (owner.node as t.BlockStatement).directives?.length > 0;
  let [oldIndex, newIndex] = [0, 0];

  while (oldIndex < was.length || newIndex < is.length) {
    const added: t.Node[] = [];
    const lost = new Map<number, { start: number; end: number; content: Part[] }>();
    while (newIndex < is.length && !before.has(is[newIndex]!)) added.push(is[newIndex++]!);
    while (oldIndex < was.length && !after.has(was[oldIndex]!)) {
      const range = rangeOf(was[oldIndex++]!, changes);
      lost.set(range.start, { ...range, content: [] });
    }

    const inserted = { start: cursor, end: cursor, content: [] as Part[] };
    const places = [inserted, ...lost.values()];
    let place = 0;
    for (const statement of added) {
      const holds = ({ start, end }: Edit): boolean => start <= statement.start! && statement.start! < end;
      for (let at = place; statement.loc && at < places.length && places[at]!.start <= statement.start!; at++) {
        if (holds(places[at]!)) place = at;
      }
      const { content } = places[place]!;
      content.push(content.length > 0 && " ", statement);
    }
    if (inserted.content.length > 0) {
      const isAtCode = cursor === changes.codeStart && oldIndex === lost.size;
      edits.push({
        ...inserted,
        content: isAtCode ? [inserted.content, " "] : [" ", inserted.content],
        followsStatement,
      });
    }
    // An empty statement keeps the neighbours of a lost one apart.
    for (const edit of lost.values()) edits.push(edit.content.length > 0 ? edit : { ...edit, content: ";" });

    const kept = was[oldIndex++];
    if (kept !== is[newIndex++]) throw new TypeError("@demerara/transform cannot reorder a file's own statements.");
    if (!kept) return;
    keep(kept);
    cursor = rangeOf(kept, changes).end;
    followsStatement = true;
  }
}

function listStart(owner: Original, statements: readonly t.Node[], changes: Changes): number {
  if (owner.type === "Program") return changes.codeStart;
  const directive = (owner.node as t.BlockStatement).directives?.at(-1);
  if (directive) return directive.end!;
  if (owner.type === "BlockStatement") return owner.start + 1;
  return statements[0] ? rangeOf(statements[0], changes).start : owner.end - (owner.type === "SwitchCase" ? 0 : 1);
}
