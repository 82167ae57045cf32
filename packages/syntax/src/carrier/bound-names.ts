import type { TreeNode } from "./tree.js";

/** The identifiers that a binding pattern or a parameter declares. */
export function boundNames(pattern: TreeNode | null | undefined): TreeNode[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((entry: TreeNode) => boundNames(entry.value ?? entry));
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    case "TSParameterProperty":
      return boundNames(pattern.parameter);
    default:
      return [];
  }
}
