import type { types as t } from "@babel/core";
import { childKeys } from "@demerara/lowering";
import { targetsIn, unwrapped } from "@demerara/syntax";
import type { Types } from "./writer.js";

/** Whether `node` is a function or class that takes its name from where it is put. */
export function isAnonymousFunction(node: t.Expression): boolean {
  const bare = unwrapped(node);
  if (bare.type === "FunctionExpression" || bare.type === "ClassExpression") return !bare.id;
  return bare.type === "ArrowFunctionExpression";
}

/** Whether `node` is a primitive as written, which is the same whenever and however often it is evaluated. */
export function isPrimitiveLiteral(node: t.Node): boolean {
  return /^(String|Numeric|BigInt|Boolean|Null)Literal$/.test(node.type);
}

/** Whether `node` must stay in the user's own function: it awaits, yields or calls a React hook. */
export function isBoundToFunction(t: Types, node: t.Node): boolean {
  return evaluates(t, node, (part) => isAwait(part) || isYield(part) || isHookCall(part));
}

export const isAwait = ({ type }: t.Node): boolean => type === "AwaitExpression";
export const isYield = ({ type }: t.Node): boolean => type === "YieldExpression";

function isHookCall(node: t.Node): boolean {
  if (node.type !== "CallExpression") return false;
  const callee = node.callee.type === "MemberExpression" ? node.callee.property : node.callee;
  return callee.type === "Identifier" && /^use([A-Z\d]|$)/.test(callee.name);
}

/** Whether `test` holds for a part of `root` that is outside the functions in it. */
export function evaluates(t: Types, root: t.Node, test: (part: t.Node) => boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (test(node)) return true;
    const keys = t.isFunction(node) ? ["key", "decorators"] : childKeys(node, t);
    for (const key of keys) {
      for (const child of [Reflect.get(node, key) as t.Node | t.Node[] | null].flat()) if (child) pending.push(child);
    }
  }
  return false;
}

/** The names that `node` itself assigns to. */
export function assignedNames(node: { type: string }): string[] {
  const { left, argument } = node as { left?: t.Node; argument?: t.Node };
  if (node.type === "UpdateExpression") return namesIn(argument!);
  return /^(AssignmentExpression|For(In|Of|HasIn)Statement)$/.test(node.type) ? namesIn(left!) : [];
}

/** The names that a pattern declares or assigns to. */
export function namesIn(pattern: t.Node | null | undefined): string[] {
  return targetsIn(pattern).flatMap((target) => (target.type === "Identifier" ? target.name : []));
}
