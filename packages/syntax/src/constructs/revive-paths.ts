import type { TreeNode } from "../carrier/tree.js";
import { MAX_PATH_LENGTH } from "../limits.js";
import type { PathConstruct } from "./construct.js";
import { pathText } from "./path-shape.js";
import { becomeNode, moveComments, type Revival } from "./revival.js";

/** Revives the paths among the entries of an object literal or pattern. */
export function revivePaths(literal: TreeNode, revival: Revival): void {
  const entries: TreeNode[] = literal.properties;
  const firstSpread = entries.findIndex(({ type }) => type === "SpreadElement");
  entries.forEach((entry, index) => {
    const construct = entry.computed ? revival.constructAt(revival.start(entry)) : undefined;
    if ((construct?.kind !== "path" && construct?.kind !== "delete") || !reviveEntry(entry, construct, revival)) return;

    const { length } = construct.steps;
    const details = (): { path: string } => ({
      path: pathText(revival.source, { ...construct, start: construct.steps[0]!.start }),
    });
    if (literal.type === "ObjectPattern") revival.fault(construct, "path-in-pattern", details());
    else if (index < firstSpread) revival.fault(construct, "path-before-spread", details());
    else if (length > MAX_PATH_LENGTH) revival.fault(construct, "path-too-long", { length, limit: MAX_PATH_LENGTH });
    else if (!entry.path[0].key) revival.fault(construct, "malformed-step", details());
  });
}

function reviveEntry(entry: TreeNode, construct: PathConstruct, revival: Revival): boolean {
  if (entry.type !== "ObjectProperty" && entry.type !== "Property") return false;
  const path: TreeNode[] = [];
  let carried: TreeNode = entry.key.type === "ChainExpression" ? entry.key.expression : entry.key;
  for (let index = construct.steps.length - 1; index >= 0; index--) {
    const span = construct.steps[index]!;
    const isMember = carried.type === "MemberExpression" || carried.type === "OptionalMemberExpression";
    if (revival.end(carried) !== span.end || (index > 0 && !isMember)) return false;

    const step = revival.createNode("PathStep", span, entry);
    step.computed = isMember ? carried.computed : carried.type === "ArrayExpression";
    step.key = isMember ? carried.property : step.computed ? soleElement(carried) : carried;
    if (step.key && step.key !== carried) moveComments(carried, step.key);
    path.push(step);
    carried = carried.object;
  }

  const isDeletion = construct.kind === "delete";
  const dropped = ["key", "computed", "method", "shorthand", "kind", "optional"];
  becomeNode(entry, isDeletion ? "DeleteProperty" : "PathProperty", isDeletion ? [...dropped, "value"] : dropped);
  entry.path = path.reverse();
  revival.confirm(construct, entry);
  return true;
}

function soleElement({ elements, extra }: TreeNode): TreeNode | undefined {
  const isSole = elements.length === 1 && elements[0]?.type !== "SpreadElement" && extra?.trailingComma === undefined;
  return isSole ? elements[0] : undefined;
}
