// Babel's `parse` hands its tree to tools that know nothing of Demerara: Jest finds a call in it and prints that back
// into the file. So until it is lowered, a construct is a standard node that such a tool can traverse and print.
import type { types as t } from "@babel/core";
import { VISITOR_KEYS } from "@demerara/syntax";
import { claimOn } from "../constructs/index.js";
import { mayHoldConstruct } from "../tree/construct-ranges.js";
import { childKeys } from "../tree/walk.js";

type Children = Record<string, t.Node | Array<t.Node | null> | null | undefined>;
type Change = (node: t.Node) => t.Node;

/** Marks where a child of a stand-in belongs in its construct. */
interface Hole {
  type: "Hole";
  index: number;
}

/**
 * Puts a stand-in in the place of each construct. It is a `JSXFragment` with no tags, the one node that prints its
 * children and nothing else. They are the construct's own text, and the user's nodes between.
 */
export function hideConstructs(
  program: t.Program,
  source: string,
  starts: readonly number[] | undefined,
  types: typeof t,
): void {
  // Where the text is part of a larger one, positions count from the start of that.
  const textOf = (start: number, end: number): string => source.slice(start - program.start!, end - program.start!);
  const hide: Change = (node) => {
    if (claimOn(node)) return standInFor(node, hide, textOf, types);
    if (mayHoldConstruct(node, starts)) changeChildren(node, types, hide);
    return node;
  };
  hide(program);
}

/** Puts the constructs back, with whatever a tool has made of the user's nodes in them. */
export function revealConstructs(program: t.Program, starts: readonly number[] | undefined, types: typeof t): void {
  const reveal: Change = (node) => {
    const construct = node.type === "JSXFragment" && (node.extra?.demerara as t.Node | undefined);
    if (!construct) {
      if (mayHoldConstruct(node, starts)) changeChildren(node, types, reveal);
      return node;
    }
    const { children, leadingComments, trailingComments } = node as t.JSXFragment;
    // A tool may have cloned the stand-in, and the clones share `extra`.
    const fill: Change = (part) =>
      part.type === ("Hole" as string)
        ? reveal(children[(part as unknown as Hole).index]!)
        : changeChildren(copyOf(part, types), types, fill);
    return Object.assign(fill(construct), { leadingComments, trailingComments });
  };
  reveal(program);
}

function standInFor(
  construct: t.Node,
  hide: Change,
  textOf: (start: number, end: number) => string,
  types: typeof t,
): t.Node {
  const { start, end, loc, leadingComments, trailingComments, extra } = construct;
  // This prints nothing. As it is no expression, a JSX transform without Demerara fails, and makes no element.
  const children = [{ type: "ExportDefaultSpecifier" } as t.Node];
  const addText = (value: string): unknown => value && children.push({ type: "JSXText", value });
  let cursor = start!;
  const skip = (span: t.Node | t.Comment): void => {
    if (span.start! > cursor) addText(textOf(cursor, span.start!));
    cursor = Math.max(cursor, span.end!);
  };

  function takeChildren(part: t.Node): t.Node {
    return changeChildren(part, types, (child) => {
      if (isText(child, part)) return child;
      if (isSkeleton(child, part)) return takeChildren(child);
      // The printer writes a child's comments itself.
      child.leadingComments?.forEach(skip);
      skip(child);
      child.trailingComments?.filter((comment) => comment.end! <= end!).forEach(skip);
      return { type: "Hole", index: children.push(hide(child)) - 1 } satisfies Hole as unknown as t.Node;
    });
  }

  if (extra?.parenthesized) addText("(");
  takeChildren(construct);
  addText(textOf(cursor, end!));
  if (extra?.parenthesized) addText(")");
  if (construct.type.endsWith("Declaration") && textOf(end! - 1, end!) !== ";") addText(";");
  const standIn = { type: "JSXFragment", start, end, loc, leadingComments, trailingComments, children };
  return { ...standIn, openingFragment: null, closingFragment: null, extra: { demerara: construct } } as never;
}

/** A name in a path is no variable, and must not be renamed with one. */
function isText(child: t.Node, parent: t.Node): boolean {
  const { computed, name } = parent as { computed?: boolean; name?: unknown };
  return (parent.type === ("PathStep" as string) && !computed) || child === name;
}

/** Whether a child is only a frame for further ones. A declaration in a statement's head would print a semicolon. */
function isSkeleton(child: t.Node, parent: t.Node): boolean {
  if (child.type in VISITOR_KEYS) return !claimOn(child);
  const { declaration, left } = parent as { declaration?: t.Node; left?: t.Node };
  return child.type === "VariableDeclaration" && child === (declaration ?? left);
}

function changeChildren(node: t.Node, types: typeof t, change: Change): t.Node {
  const children = node as unknown as Children;
  for (const key of childKeys(node, types)) {
    const child = children[key];
    if (!Array.isArray(child)) {
      if (child) children[key] = change(child);
    } else for (let index = 0; index < child.length; index++) if (child[index]) child[index] = change(child[index]!);
  }
  return node;
}

function copyOf(node: t.Node, types: typeof t): t.Node {
  const copy = { ...node } as unknown as Children;
  for (const key of childKeys(node, types)) if (Array.isArray(copy[key])) copy[key] = [...copy[key]];
  return copy as unknown as t.Node;
}
