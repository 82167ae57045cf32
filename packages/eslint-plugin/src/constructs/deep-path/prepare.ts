import type { Restoring } from "../../parser/restoring.js";
import { become, trimmed, type TreeNode } from "../../parser/tree.js";
import { STAND_INS } from "./stand-ins.js";

/** Whether `node` calls the stand-in `name`. */
function calls(node: TreeNode, name: string): boolean {
  const { callee } = node;
  return node.type === "CallExpression" && callee.object?.name === STAND_INS && callee.property.name === name;
}

function withoutExpectation(node: TreeNode): TreeNode {
  return node.type === "CallExpression" && calls(node.callee, "expect") ? node.arguments[0] : node;
}

export function prepareEntry(entry: TreeNode, restoring: Restoring): void {
  entry.key = withoutExpectation(entry.key);
  entry.value = withoutExpectation(entry.value);
  if (!calls(entry.key, "key")) return;
  entry.key = entry.key.arguments[0];
  for (let link = entry.key; link; link = link.object ?? link.expression) {
    if (link.computed) link.property = withoutExpectation(link.property);
    if (link.elements) link.elements = link.elements.map(withoutExpectation);
  }
  if (restoring.constructAt(entry)?.kind !== "oldValue") return;

  const { callee } = entry.value;
  const [name] = callee.params;
  entry.key = { ...trimmed(entry.key), type: "BinaryExpression", left: entry.key, right: name };
  entry.value = withoutExpectation(callee.generator ? callee.body.body[0].argument : callee.body);
  restoring.scopes.makeConstant(callee, entry, name);
}

export function prepareUpdate(node: TreeNode, restoring: Restoring): void {
  const start = calls(node.callee, "maybe") ? node.callee.arguments[0] : node.callee;
  if (!calls(start, "update")) return;
  let [object] = start.arguments;
  // The call has cut an optional chain in two, unless parentheses had.
  if (object.type === "ChainExpression" && restoring.startOf(object) === restoring.startOf(node))
    object = object.expression;
  become(node, "MemberExpression", { object, property: node.arguments[0] });
}
