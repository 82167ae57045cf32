// What may be done with one of the user's expressions: repeat it, move it, or run others before it.
import { unwrapped } from "@demerara/syntax";
import type { Hazards } from "./hazards.js";
import { type Names, targetsOf } from "./names.js";
import { allNodes, chainOf, evaluatedNodes, isCall, isFunction, isMember, keyName, type Node } from "./tree.js";

export interface Facts {
  readonly names: Names;
  readonly hazards: Hazards;
}

const PRIMITIVE = /^(String|Numeric|Boolean|Null|BigInt)Literal$/;
const RUNS_CODE = /^(Call|OptionalCall|New|TaggedTemplate|Await|Yield|Import|Do)Expression$|^Decorator$|^StaticBlock$/;

export function isPrimitive(node: Node): boolean {
  return PRIMITIVE.test(node.type);
}

/** Whether it has no effect and cannot throw, so that it may be evaluated early or needlessly. */
export function isInert(expression: Node): boolean {
  const node = unwrapped(expression);
  return isPrimitive(node) || node.type === "Identifier" || isFunction(node);
}

/** Whether a property that it is the value of gives it a name. */
export function isAnonymous(expression: Node): boolean {
  const node = unwrapped(expression);
  return (isFunction(node) || node.type === "ClassExpression") && !node.id;
}

export function suspends(node: Node): boolean {
  return evaluatedNodes(node).some(({ type }) => type === "AwaitExpression" || type === "YieldExpression");
}

export function hasEffects(root: Node, { hazards }: Facts): boolean {
  return evaluatedNodes(root).some(
    (node) => RUNS_CODE.test(node.type) || targetsOf(node).length > 0 || readsGetter(node, hazards),
  );
}

/** Whether it may be written twice: it is short, and has no effect. */
export function isRepeatable(expression: Node, facts: Facts): boolean {
  const node = unwrapped(expression);
  const repeats = (inner: Node): boolean => isRepeatable(inner, facts);
  if (isPrimitive(node) || node.type === "Identifier" || node.type === "ThisExpression") return true;
  if (isMember(node))
    return !readsGetter(node, facts.hazards) && repeats(node.object) && (!node.computed || repeats(node.property));
  if (node.type === "UnaryExpression") return /^[-+~]$/.test(node.operator) && repeats(node.argument);
  if (node.type === "TemplateLiteral") return node.expressions.every(repeats);
  return (
    node.type === "BinaryExpression" && /^[-+*/%]$/.test(node.operator) && repeats(node.left) && repeats(node.right)
  );
}

/** Whether a repeatable expression has the same value after a call as before it, as far as this file shows. */
export function isStable(expression: Node, { names, hazards }: Facts): boolean {
  const nodes = evaluatedNodes(expression);
  const properties = new Set(nodes.filter((node) => isMember(node) && !node.computed).map(({ property }) => property));
  return nodes.every((node) => {
    if (isMember(node))
      return unwrapped(node.object).type !== "ThisExpression" && !hazards.mutated.has(chainOf(node.object) ?? "");
    return node.type !== "Identifier" || properties.has(node) || !names.mayChange(node.name);
  });
}

/** Whether evaluating `root` may write to a container that is reached from `base`. */
export function mayMutate(root: Node, base: Node, facts: Facts): boolean {
  if (!hasEffects(root, facts)) return false;
  const { mutated, mutators } = facts.hazards;
  const chain = `${chainOf(base)}.`;
  for (const written of mutated) if (`${written}.`.startsWith(chain)) return true;
  const calleeName = ({ callee }: Node): string => callee.name ?? callee.property?.name;
  return allNodes(root).some(
    (node) => targetsOf(node).some(isMember) || (isCall(node) && mutators.has(calleeName(node))),
  );
}

/** Whether TypeScript may know more of something in it than it would inside a callback. */
export function reliesOnNarrowing(root: Node, { names, hazards }: Facts): boolean {
  return evaluatedNodes(root).some((node) => {
    if (!isMember(node) && node.type !== "Identifier") return false;
    const chain = chainOf(node);
    if (!chain || !hazards.narrowed.has(chain)) return false;
    return isMember(node) || names.isAssigned(chain) || names.scopeOf(chain, node)?.type === "Program";
  });
}

function readsGetter(node: Node, { getters }: Hazards): boolean {
  return isMember(node) && getters.has(keyName(node.property, node.computed) ?? node.property.id?.name);
}
