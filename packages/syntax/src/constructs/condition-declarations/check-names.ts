import type { TreeNode } from "../../carrier/tree.js";
import type { Revival } from "../revival.js";
import { type Scope, surveyScopes } from "./scopes.js";

/** The rules about a condition's names, which the parser cannot apply: in the carrier they have a block to themselves. */
export function checkNames(program: TreeNode, revival: Revival): void {
  const { uses, variables } = surveyScopes(program);
  for (const { node, scope } of uses) {
    if (isAmbiguous(node.name, scope)) revival.fault(revival.span(node), "ambiguous-else-name", { name: node.name });
  }
  for (const { node, scope } of variables) {
    if (isHoistedPastCondition(node.name, scope)) {
      revival.fault(revival.span(node), "condition-name-redeclared", { name: node.name });
    }
  }
}

/** Whether `name` comes from a condition, through its `else`, and would mean something else if `else` did not see it. */
function isAmbiguous(name: string, from: Scope): boolean {
  let scope = from;
  while (scope.parent && !scope.names.has(name)) {
    if (scope.kind === "else" && scope.parent.names.has(name)) return isDeclared(name, scope.parent.parent);
    scope = scope.parent;
  }
  return false;
}

function isDeclared(name: string, from: Scope | undefined): boolean {
  for (let scope = from; scope; scope = scope.parent) if (scope.names.has(name)) return true;
  return false;
}

function isHoistedPastCondition(name: string, from: Scope): boolean {
  for (let scope = from; scope.kind !== "function"; scope = scope.parent!) {
    if (scope.kind === "condition" && scope.names.has(name)) return true;
  }
  return false;
}
