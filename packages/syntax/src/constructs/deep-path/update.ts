import type { TreeNode } from "../../carrier/tree.js";
import type { Token } from "../../scan/token.js";
import { insert, replace } from "../construct.js";
import type { Search } from "../grammar.js";
import { becomeNode, moveComments, type Revival } from "../revival.js";
import { opensUpdate } from "./entry-starts.js";

export function findUpdates({ tokens, found }: Search, mergeDots: ReadonlySet<Token>): void {
  tokens.forEach((dot, index) => {
    if (!opensUpdate(tokens, index) || mergeDots.has(dot)) return;
    const opener = tokens[index + 1]!;
    const closer = tokens[opener.partner];
    const span = { start: dot.start, end: (closer ?? opener).end };
    const edits = [replace(dot, dot.text === "." ? "[" : "?.[")];
    if (closer) edits.push(insert(closer.end, "]"));
    found.constructs.push({ kind: "update", ...span, edits });
  });
}

export function reviveUpdate(node: TreeNode, revival: Revival): void {
  // A record's carrier is a member expression too, and may have been revived already.
  if (node.property?.type !== "ObjectExpression") return;
  const construct = revival.constructAfter(node.object);
  if (construct?.kind !== "update" || revival.end(node) !== construct.end) return;

  const inner: TreeNode = node.property;
  node.inChain = node.type === "OptionalMemberExpression";
  node.optional = revival.source[construct.start] === "?";
  becomeNode(node, "ContainerUpdate", ["property", "computed"]);
  takeEntries(inner, node, revival);
  revival.confirm(construct, node);

  if (node.object.type === "Super") revival.fault(revival.span(node.object), "update-of-super");
  else if (revival.targets.has(node)) revival.fault(construct, "update-as-target");
  else if (revival.statements.has(node)) revival.fault(construct, "lost-update");
}

/** Gives an update or a merge the entries of the object literal that carries them. */
export function takeEntries(carried: TreeNode, node: TreeNode, revival: Revival): void {
  node.properties = carried.properties;
  moveComments(carried, node);
  revival.updateEntries.add(carried);
}
