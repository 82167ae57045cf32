import type { types as t } from "@babel/core";
import { VISITOR_KEYS } from "@demerara/syntax";

const OWN_KEYS: Record<string, readonly string[] | undefined> = VISITOR_KEYS;

export function childKeys(node: t.Node, types: typeof t): readonly string[] {
  return types.VISITOR_KEYS[node.type] ?? OWN_KEYS[node.type] ?? [];
}

/** Visits every node, Demerara's own too, without the cost of Babel's paths and scopes. */
export function walk(
  root: t.Node,
  types: typeof t,
  visit: (node: t.Node) => void,
  enters?: (node: t.Node) => boolean,
): void {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    if (enters && !enters(node)) continue;
    for (const key of childKeys(node, types)) pushChildren(pending, node, key);
  }
}

/** Adds the node or nodes in one of a node's fields to `pending`. */
export function pushChildren(pending: t.Node[], node: t.Node, key: string): void {
  const child = (node as unknown as Record<string, t.Node | Array<t.Node | null> | null>)[key];
  if (!Array.isArray(child)) {
    if (child) pending.push(child);
  } else for (const item of child) if (item) pending.push(item);
}
