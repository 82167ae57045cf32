import type { NodePath } from "@babel/core";
import { staticString } from "@demerara/lowering";

/** The `name` in `object.name` or `object["name"]`, if that is read, and not assigned or deleted. */
export function memberRead(object: NodePath): string | undefined {
  const member = object.parentPath;
  if (object.key !== "object" || !member?.isMemberExpression() || isWritten(member)) return undefined;
  const { computed, property } = member.node;
  if (computed) return staticString(property);
  return property.type === "Identifier" ? property.name : undefined;
}

function isWritten(path: NodePath): boolean {
  const { parent, parentPath, key } = path;
  switch (parent.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left";
    case "UnaryExpression":
      return parent.operator === "delete";
    case "ObjectProperty":
      return key === "value" && parentPath!.parent.type === "ObjectPattern";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    default:
      return /^(Parenthesized|TS\w+|TypeCast)Expression$|^TSTypeAssertion$/.test(parent.type) && isWritten(parentPath!);
  }
}
