import { type TreeNode, unwrapped } from "./tree.js";

/** The variables and properties that a pattern, a parameter or the name of a namespace gives values to. */
export function targetsIn<Node extends { type: string }>(pattern: Node | null | undefined): Node[] {
  if (!pattern) return [];
  const node: TreeNode = unwrapped(pattern);
  switch (node.type) {
    case "ObjectPattern":
      return node.properties.flatMap((entry: TreeNode) => targetsIn(entry.value ?? entry));
    case "ArrayPattern":
      return node.elements.flatMap(targetsIn);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return targetsIn(node.left);
    case "RestElement":
      return targetsIn(node.argument);
    case "TSParameterProperty":
      return targetsIn(node.parameter);
    default:
      return [node as Node];
  }
}

/** The identifiers that a binding pattern or a parameter declares. */
export function boundNames(pattern: TreeNode | null | undefined): TreeNode[] {
  return targetsIn(pattern).filter(({ type }) => type === "Identifier");
}
