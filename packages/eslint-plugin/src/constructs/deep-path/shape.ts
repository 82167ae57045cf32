import { isPathEntry } from "@demerara/syntax";
import type { PathStep } from "../../nodes.js";
import type { Restoring } from "../../parser/restoring.js";
import { become, feignParent, trimmed, type TreeNode } from "../../parser/tree.js";
import { writtenKey } from "../../rules/keys.js";

export function shapeUpdate(update: TreeNode, restoring: Restoring): void {
  const { object, optional } = update;
  const expression = shapeBraces(restoring.carried(update).property, restoring);
  become(update, update.type, { object, optional, expression });
  if (optional) restoring.forks.push({ node: update, always: [object], maybe: expression });
}

export function shapeEntry(entry: TreeNode, restoring: Restoring): void {
  for (const step of entry.path) {
    if (!step.computed) become(step.key, "PathName", { name: String(writtenKey(step as PathStep) ?? step.key.value) });
  }
  // Rules that walk a literal's entries expect a key and a value in each, but pass over accessors.
  entry.kind = "set";
  if (entry.properties) {
    entry.expression = shapeBraces(restoring.carried(entry).value, restoring);
    delete entry.properties;
  }
  const maybe = entry.value ?? entry.expression;
  if (maybe && maySkip(entry))
    restoring.forks.push({ node: entry, always: entry.path.concat(entry.name ?? []), maybe });
  // No rule offers to remove the name that a `catch` binds.
  if (entry.name) feignParent(entry.name, entry, { type: "CatchClause", param: entry.name, parent: entry });
  if (!entry.value) return;

  // Rules excuse a number or a function that is a property's value.
  const { key, computed } = entry.path.at(-1);
  const fields = { type: "Property", kind: "init", method: false, shorthand: false, key, computed };
  restoring.alias(feignParent(entry.value, entry, fields), entry);
}

function maySkip({ path, optional, operator }: TreeNode): boolean {
  return optional || path.some((step: PathStep) => step.optional) || ["&&=", "||=", "??="].includes(operator);
}

/**
 * In an update, `key: value` is a path of one step. It is shown as one where a fix for a property would do harm: a
 * method is not allowed there, and a `Map` tells `1` from `"1"`.
 */
function shapeBraces(braces: TreeNode, restoring: Restoring): TreeNode {
  for (const entry of braces.properties) {
    const { type, key, computed, value } = entry;
    if (type !== "Property") continue;
    const isNumeric = !computed && key.type === "Literal" && !Number.isNaN(Number(key.value));
    if (!isNumeric && !value.type.endsWith("FunctionExpression")) continue;
    const place = computed ? restoring.bracketed(entry, key) : trimmed(key);
    const step = { ...place, type: "PathStep", key, computed, optional: false, nonNull: false };
    become(entry, "PathProperty", { path: [step], value });
  }
  return braces;
}

/** `prefer-object-spread` merges the literals of an `Object.assign`, which would apply a path to another base. */
export function encloseArguments({ callee, arguments: list }: TreeNode, restoring: Restoring): void {
  if (callee.type !== "MemberExpression" || writtenKey(callee) !== "assign") return;
  for (const literal of list) {
    if (literal.type !== "ObjectExpression" || !literal.properties.some(isPathEntry)) continue;
    const inner = { ...literal };
    become(literal, "PathObjectExpression", { expression: inner });
    restoring.alias(inner, literal);
  }
}
