import { methodKind, setsPrototype, type TreeNode } from "../../carrier/tree.js";
import { MAX_PATH_LENGTH } from "../../limits.js";
import type { PathEntry } from "../../nodes.js";
import type { PathConstruct, Span } from "../construct.js";
import { becomeNode, moveComments, type Revival } from "../revival.js";
import { pathText } from "./shape.js";
import { takeEntries } from "./update.js";

const NODE_TYPES: Record<PathConstruct["kind"], PathEntry["type"]> = {
  path: "PathProperty",
  delete: "DeleteProperty",
  merge: "MergeProperty",
  oldValue: "OldValueProperty",
  compound: "CompoundProperty",
};

/** Revives the paths among the entries of an object literal or pattern, which may be the carrier of an update's. */
export function reviveEntries(literal: TreeNode, revival: Revival): void {
  const entries: TreeNode[] = literal.properties;
  const isUpdate = revival.updateEntries.has(literal);
  const firstSpread = isUpdate ? -1 : entries.findIndex(({ type }) => type === "SpreadElement");
  entries.forEach((entry, index) => {
    if (isUpdate) checkUpdateEntry(entry, revival);
    const construct = entry.computed ? revival.constructAt(revival.start(entry)) : undefined;
    if (!construct || !("steps" in construct) || !reviveEntry(entry, construct, revival)) return;

    const { length } = construct.steps;
    const details = (): { path: string } => ({
      path: pathText(revival.source, { ...construct, start: construct.steps[0]!.start }),
    });
    if (literal.type === "ObjectPattern") revival.fault(construct, "path-in-pattern", details());
    else if (index < firstSpread) revival.fault(construct, "path-before-spread", details());
    else if (length > MAX_PATH_LENGTH) revival.fault(construct, "path-too-long", { length, limit: MAX_PATH_LENGTH });
    else if (!entry.path[0].key) revival.fault(construct, "malformed-step", details());
    else if (entry.name && !isBindable(entry.name))
      revival.fault(revival.span(entry.name), "old-value-name", details());
  });
}

function checkUpdateEntry(entry: TreeNode, revival: Revival): void {
  const kind = methodKind(entry);
  if (kind) revival.fault(revival.span(entry.key), "update-method", { kind });
  else if (setsPrototype(entry)) revival.fault(revival.span(entry.key), "update-proto");
}

function isBindable({ type, name }: TreeNode): boolean {
  return type === "Identifier" && name !== "eval" && name !== "arguments" && name !== "let";
}

function reviveEntry(entry: TreeNode, construct: PathConstruct, revival: Revival): boolean {
  const { kind, steps, operator } = construct;
  const { type, key, value } = entry;
  if (type !== "ObjectProperty" && type !== "Property") return false;
  if (kind === "oldValue" && key.type !== "BinaryExpression") return false;
  if (kind === "merge" && !value.properties) return false;
  const path = revivePath(kind === "oldValue" ? key.left : key, steps, entry, revival);
  if (!path) return false;

  const hasValue = kind !== "delete" && kind !== "merge";
  const dropped = ["key", "computed", "method", "shorthand", "kind", "optional"];
  becomeNode(entry, NODE_TYPES[kind], hasValue ? dropped : [...dropped, "value"]);
  entry.path = path;
  const written = operator && revival.source.slice(operator.start, operator.end);
  if (kind === "compound") entry.operator = written;
  if (kind === "oldValue") {
    entry.name = key.right;
    moveComments(key, entry.name);
  }
  if (kind === "merge") {
    entry.optional = written === "?.";
    takeEntries(value, entry, revival);
  }
  revival.confirm(construct, entry);
  return true;
}

/** The steps of the member expression `carried`, if they are the ones that were guessed. */
function revivePath(carried: TreeNode, spans: Span[], entry: TreeNode, revival: Revival): TreeNode[] | undefined {
  const path: TreeNode[] = [];
  for (let index = spans.length - 1; index >= 0; index--) {
    const span = spans[index]!;
    const wrappers: TreeNode[] = [];
    while (carried.type === "ChainExpression" || carried.type === "TSNonNullExpression") {
      wrappers.push(carried);
      carried = carried.expression;
    }
    const isMember = carried.type === "MemberExpression" || carried.type === "OptionalMemberExpression";
    if (revival.end(carried) !== span.end || (index > 0 && !isMember)) return undefined;

    const step = revival.createNode("PathStep", span, entry);
    step.computed = isMember ? carried.computed : carried.type === "ArrayExpression";
    step.key = isMember ? carried.property : step.computed ? soleElement(carried) : carried;
    step.optional = revival.source[span.start] === "?";
    step.nonNull = wrappers.some(({ type }) => type === "TSNonNullExpression");
    for (const dropped of [carried, ...wrappers]) if (step.key && step.key !== dropped) moveComments(dropped, step.key);
    path.push(step);
    carried = carried.object;
  }
  return path.reverse();
}

function soleElement({ elements, extra }: TreeNode): TreeNode | undefined {
  const isSole = elements.length === 1 && elements[0]?.type !== "SpreadElement" && extra?.trailingComma === undefined;
  return isSole ? elements[0] : undefined;
}
