import type { types as t } from "@babel/core";
import { type ContainerUpdate, isPathEntry, type ObjectWithPaths } from "@demerara/syntax";
import { hasComments, takeComments } from "../../tree/comments.js";

type Entry = ObjectWithPaths["properties"][number];

/**
 * A literal with paths is taken apart, and of most entries only the value is written out. So the value takes the
 * entry's comments. Those of a `delete` or a merge, which have none, go to what came before it.
 */
export function keepEntryComments(node: ObjectWithPaths | ContainerUpdate, types: typeof t): void {
  let kept: t.Node | undefined = node.type === "ContainerUpdate" ? node.object : undefined;

  function keep(entry: Entry): void {
    if (entry.type === "SpreadElement" || entry.type === "ObjectMethod") {
      kept = entry;
      return;
    }
    const keys = isPathEntry(entry) ? entry.path.map(({ key }) => key) : [entry.key];
    const commented = [entry, ...keys.filter(isName)].filter(hasComments);
    if (entry.type !== "DeleteProperty" && entry.type !== "MergeProperty") kept = entry.value;
    if (kept && commented.length > 0) surround(kept, commented.flatMap(takeComments), types);
    if (entry.type === "MergeProperty") entry.properties.forEach(keep);
  }

  node.properties.forEach(keep);
}

function surround(node: t.Node, comments: t.Comment[], types: typeof t): void {
  comments.sort((a, b) => a.start! - b.start!);
  const before = comments.filter(({ start }) => start! < node.start!);
  types.addComments(node, "leading", before);
  types.addComments(node, "trailing", comments.slice(before.length));
}

function isName({ type }: t.Node): boolean {
  return type === "Identifier" || type === "StringLiteral";
}
