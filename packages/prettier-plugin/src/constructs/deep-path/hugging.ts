import type { Doc } from "prettier";
import { withFields, type Node, type Printing } from "../../tree.js";

/** The places where Prettier keeps the brace of an object literal on the line, and would move a member access down. */
const HUGGING_FIELDS: Record<string, string> = {
  ArrowFunctionExpression: "body",
  AssignmentExpression: "right",
  CallExpression: "arguments",
  ClassPrivateProperty: "value",
  ClassProperty: "value",
  JSXExpressionContainer: "expression",
  NewExpression: "arguments",
  ObjectProperty: "value",
  OptionalCallExpression: "arguments",
  Property: "value",
  PropertyDefinition: "value",
  VariableDeclarator: "init",
};

/** Makes an update in such a place of `parent` an object literal from outside. `hugged` keeps its own type. */
export function hugUpdates(parent: Node): void {
  const field = HUGGING_FIELDS[parent.type];
  for (const child of field ? [parent[field] ?? []].flat() : []) {
    const update = child.type === "ChainExpression" ? child.expression : child;
    if (update.construct !== "ContainerUpdate" || !hasShortHead(update)) continue;
    Object.assign(child, { hugged: child.type, type: "ObjectExpression", properties: update.property.properties });
  }
}

/** Whether a name and at most one call come before the brace. Anything longer is better moved down whole. */
function hasShortHead(update: Node): boolean {
  let calls = 0;
  let link = update;
  while (link.object ?? link.callee ?? link.type === "TSNonNullExpression") {
    if (link.callee) calls++;
    link = link.object ?? link.callee ?? link.expression;
  }
  return calls <= 1 && (link.type === "Identifier" || link.type === "ThisExpression");
}

export function printHugged({ path: { node }, again }: Printing): Doc {
  return withFields([[node, { type: node.hugged }]], again);
}
