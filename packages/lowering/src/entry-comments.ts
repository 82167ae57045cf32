import type { types as t } from "@babel/core";
import { isPathEntry, type ObjectWithPaths } from "@demerara/syntax";

type Commented = Pick<t.Node, "leadingComments" | "innerComments" | "trailingComments">;

/**
 * A literal with paths is taken apart, and of most entries only the value is written out. So the value takes the
 * entry's comments. Those of a `delete`, which has none, go to what came before it.
 */
export function keepEntryComments({ properties }: ObjectWithPaths, types: typeof t): void {
  let kept: t.Node | undefined;
  for (const entry of properties) {
    if (entry.type === "SpreadElement" || entry.type === "ObjectMethod") {
      kept = entry;
      continue;
    }
    const keys = isPathEntry(entry) ? entry.path.map(({ key }) => key) : [entry.key];
    const commented = [entry, ...keys.filter(isName)].filter(hasComments);
    if (entry.type !== "DeleteProperty") kept = (entry as { value: t.Node }).value;
    if (!kept || commented.length === 0) continue;
    const comments = commented.flatMap(takeComments).sort((a, b) => a.start! - b.start!);
    const { start } = kept;
    types.addComments(
      kept,
      "leading",
      comments.filter((comment) => comment.start! < start!),
    );
    types.addComments(
      kept,
      "trailing",
      comments.filter((comment) => comment.start! > start!),
    );
  }
}

export function hasComments(node: Commented): boolean {
  return Boolean(node.leadingComments ?? node.innerComments ?? node.trailingComments);
}

function isName({ type }: t.Node): boolean {
  return type === "Identifier" || type === "StringLiteral";
}

function takeComments(node: Commented): t.Comment[] {
  const { leadingComments, innerComments, trailingComments } = node;
  node.leadingComments = node.innerComments = node.trailingComments = null;
  return [leadingComments, innerComments, trailingComments].flatMap((comments) => comments ?? []);
}
