import type * as ES from "estree";
import type { AnyNode, PathStep } from "../nodes.js";

/** Whatever names one key: a step, a property or a member access. */
export type Keyed = PathStep | ES.Property | ES.AssignmentProperty | ES.MemberExpression;

export function keyNodeOf(keyed: Keyed): AnyNode {
  return keyed.type === "MemberExpression" ? keyed.property : keyed.key;
}

/** The key, if it is written out. A number stays a number, as a `Map` tells `1` from `"1"`. */
export function writtenKey(keyed: Keyed): string | number | undefined {
  const key = keyNodeOf(keyed);
  if (!keyed.computed && (key.type === "Identifier" || key.type === "PathName")) return key.name;
  return key.type === "Literal" && typeof key.value === "number" ? key.value : writtenString(key);
}

/** The text of a string literal, or of a template without holes. */
export function writtenString(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  if (node?.type === "TemplateLiteral" && node.quasis.length === 1) return node.quasis[0]!.value.cooked ?? undefined;
  return undefined;
}

/** Whether both are the same variable or chain of member accesses: reading one again has no effect. */
export function isSameReference(one: AnyNode, other: AnyNode): boolean {
  switch (one.type) {
    case "Identifier":
    case "PrivateIdentifier":
      return other.type === one.type && other.name === one.name;
    case "ThisExpression":
      return other.type === one.type;
    case "MemberExpression":
      return other.type === one.type && isSameReference(one.object, other.object) && isSameKey(one, other);
    default:
      return false;
  }
}

export function isSameKey(one: Keyed, other: Keyed): boolean {
  const written = writtenKey(one);
  if (written !== undefined) return written === writtenKey(other);
  return one.computed === other.computed && isSameReference(keyNodeOf(one), keyNodeOf(other));
}

/** Whether the entry is `__proto__: value`, which sets the prototype and no key. */
export function setsPrototype(entry: ES.Property): boolean {
  const plain = entry.kind === "init" && !entry.computed && !entry.shorthand && !entry.method;
  return plain && writtenKey(entry) === "__proto__";
}
