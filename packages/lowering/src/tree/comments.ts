import type { types as t } from "@babel/core";

type Commented = Pick<t.Node, "leadingComments" | "innerComments" | "trailingComments">;

export function hasComments(node: Commented): boolean {
  return Boolean(node.leadingComments ?? node.innerComments ?? node.trailingComments);
}

export function takeComments(node: Commented): t.Comment[] {
  const { leadingComments, innerComments, trailingComments } = node;
  node.leadingComments = node.innerComments = node.trailingComments = null;
  return [leadingComments, innerComments, trailingComments].flatMap((comments) => comments ?? []);
}
