import type { NodePath } from "@babel/core";
import { isWritten, staticString } from "@demerara/lowering";

/** The `name` in `object.name` or `object["name"]`, if that is read, and not assigned or deleted. */
export function memberRead(object: NodePath): string | undefined {
  const member = object.parentPath;
  if (object.key !== "object" || !member?.isMemberExpression() || isWritten(member)) return undefined;
  const { computed, property } = member.node;
  if (computed) return staticString(property);
  return property.type === "Identifier" ? property.name : undefined;
}
