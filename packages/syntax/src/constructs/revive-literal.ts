import type { TreeNode } from "../carrier/tree.js";
import { triviaEnd } from "../scan/lexemes.js";
import { becomeNode, moveComments, type Revival } from "./revival.js";

export function reviveLiteral(node: TreeNode, revival: Revival): void {
  const construct = revival.constructAt(revival.start(node));
  if (construct?.kind !== "record" && construct?.kind !== "tuple") return;
  const { kind } = construct;
  const inner: TreeNode = node.property;
  const isOwnCarrier = revival.end(node.object) === construct.start && revival.end(node) === construct.end;
  if (!isOwnCarrier || inner.type !== (kind === "record" ? "ObjectExpression" : "ArrayExpression")) return;

  revival.confirm(construct, node);
  becomeNode(node, kind === "record" ? "RecordExpression" : "TupleExpression", [
    "object",
    "property",
    "computed",
    "optional",
  ]);
  moveComments(inner, node);
  if (kind === "record") node.properties = inner.properties;
  else node.elements = inner.elements;

  if (revival.targets.has(node)) revival.fault(construct, "literal-as-pattern", { kind });
  else if (kind === "record") for (const entry of inner.properties) checkEntry(entry, revival);
  else checkHoles(node, revival);
}

/** Notes what a node assigns to. The carrier of a literal is a valid target, and the literal is not. */
export function noteTargets(node: TreeNode, { targets }: Revival): void {
  const add = (target: TreeNode | null): void => {
    while (target && /^(Parenthesized|TypeCast|TS\w+)Expression$|^TSTypeAssertion$/.test(target.type))
      target = target.expression;
    if (target?.type === "MemberExpression") targets.add(target);
  };
  if (node.type === "ArrayPattern") node.elements.forEach(add);
  else if (node.type === "ObjectPattern") node.properties.forEach((entry: TreeNode) => add(entry.value));
  else add(node.left ?? node.argument);
}

function checkEntry(entry: TreeNode, revival: Revival): void {
  if (entry.type === "SpreadElement") return;
  if (entry.kind === "get" || entry.kind === "set") {
    revival.fault(revival.span(entry.key), "record-method", { kind: `${entry.kind}ter` });
  } else if (entry.method) {
    revival.fault(revival.span(entry.key), "record-method", { kind: "method" });
  } else if (!entry.computed && !entry.shorthand && (entry.key.name ?? entry.key.value) === "__proto__") {
    revival.fault(revival.span(entry.key), "record-proto");
  }
}

function checkHoles(tuple: TreeNode, revival: Revival): void {
  const index = tuple.elements.indexOf(null);
  if (index < 0) return;
  const { source } = revival;
  let at = triviaEnd(source, index === 0 ? revival.start(tuple) + 2 : revival.end(tuple.elements[index - 1]));
  while (source[at] === ")") at = triviaEnd(source, at + 1);
  if (index > 0) at = triviaEnd(source, at + 1);
  revival.fault({ start: at, end: at + 1 }, "tuple-hole");
}
