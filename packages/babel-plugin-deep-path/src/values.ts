// An entry's value, with the name that it gives to a function, and the name that it gives to the old value.
import type { types as t } from "@babel/core";
import { placeAt, walk } from "@demerara/lowering";
import type { OldValueEntry, ValueEntry } from "./entries.js";
import {
  assignedNames,
  evaluates,
  isAnonymousFunction,
  isAwait,
  isBoundToFunction,
  isYield,
} from "./expression-kinds.js";
import { assign, member, property, sequence, type Types, type Writer } from "./writer.js";

/** The entry's value. Under a written name, an anonymous function gets that name, as it would in a nested spread. */
export function writeValue(t: Types, entry: ValueEntry): t.Expression {
  const name = entry.path.at(-1);
  if (typeof name !== "string" || !takesName(entry)) return entry.value;
  return member(t, t.objectExpression([property(t, name, entry.value)]), name);
}

/** Whether the value takes its name from a computed key, which is known only when the path is walked. */
export function isNamedAtRunTime(entry: ValueEntry): boolean {
  return typeof entry.path.at(-1) !== "string" && takesName(entry);
}

function takesName({ type, value }: ValueEntry): boolean {
  return type !== "compound" && isAnonymousFunction(value);
}

/** The value of `path as name: value`, given the `old` one. */
export function writeWithOldValue({ t, site }: Writer, entry: OldValueEntry, old: t.Expression): t.Expression {
  const { name, value } = entry;
  if (!isBoundToFunction(t, value)) return t.callExpression(functionOfOldValue(t, entry), [old]);
  if (needsOwnBinding(t, entry)) {
    // Only a generator function can yield for its caller, and it has no `super`.
    const lost = evaluates(t, value, isYield) && superIn(t, value);
    if (lost) throw site.file.error(lost, "old-value-with-super", { name: name.name });
    return callSuspending(t, entry, old);
  }
  const temporary = site.temporary(name.name);
  rename(t, value, name.name, temporary);
  return sequence(t, [assign(t, temporary, old), writeValue(t, entry)]);
}

/** `(name) => value`. */
export function functionOfOldValue(
  t: Types,
  entry: OldValueEntry,
  result = writeValue(t, entry),
): t.ArrowFunctionExpression {
  const { name } = entry;
  if (!isAssigned(t, entry)) return t.arrowFunctionExpression([name], result);
  // The name is a constant, and a parameter is not.
  const parameter = (): t.Identifier => t.identifier(`_${name.name}$old`);
  const constant = t.variableDeclaration("const", [t.variableDeclarator(name, parameter())]);
  return t.arrowFunctionExpression([parameter()], t.blockStatement([constant, t.returnStatement(result)]));
}

/** Calls a function that awaits or yields for its caller. The array keeps a promise from being unwrapped. */
function callSuspending(t: Types, entry: OldValueEntry, old: t.Expression): t.Expression {
  const [awaits, yields] = [isAwait, isYield].map((test) => evaluates(t, entry.value, test));
  let result: t.Expression = t.arrayExpression([writeValue(t, entry)]);
  if (yields) {
    const generator = t.functionExpression(null, [], t.blockStatement([t.returnStatement(result)]), true, awaits);
    result = t.callExpression(member(t, generator, "apply"), [t.thisExpression(), t.identifier("arguments")]);
  }
  const callee = Object.assign(functionOfOldValue(t, entry, result), { async: awaits && !yields });
  const call = placeAt(t.callExpression(callee, [old]), entry.node);
  const boxed = yields ? t.yieldExpression(call, true) : awaits ? t.awaitExpression(call) : call;
  return t.memberExpression(boxed, t.numericLiteral(0), true);
}

/** Whether a variable of the user's function will not do: each evaluation would overwrite what a closure keeps. */
function needsOwnBinding(t: Types, entry: OldValueEntry): boolean {
  const isName = (node: t.Node): boolean => "name" in node && node.name === entry.name.name;
  const keepsName = (node: t.Node): boolean =>
    t.isFunction(node) || t.isClass(node) ? holds(t, node, isName) : node.type === "JSXIdentifier" && isName(node);
  return isAssigned(t, entry) || evaluates(t, entry.value, keepsName);
}

/** A `super` of the function around `root`. */
function superIn(t: Types, root: t.Node): t.Node | undefined {
  let found: t.Node | undefined;
  evaluates(t, root, (node) => {
    if (node.type === "Super") found = node;
    else if (node.type === "ArrowFunctionExpression") found = superIn(t, node.body);
    return found !== undefined;
  });
  return found;
}

function isAssigned(t: Types, { name, value }: OldValueEntry): boolean {
  return holds(t, value, (node) => assignedNames(node).includes(name.name));
}

function holds(t: Types, root: t.Node, test: (node: t.Node) => boolean): boolean {
  let found = false;
  walk(root, t, (node) => (found ||= test(node)));
  return found;
}

function rename(t: Types, root: t.Node, from: string, to: string): void {
  const propertyNames = new Set<unknown>();
  walk(root, t, (node) => {
    const { key, property, id, computed } = node as {
      key?: t.Node;
      property?: t.Node;
      id?: t.Node;
      computed?: boolean;
    };
    if (!computed) propertyNames.add(key ?? property ?? id);
    if (node.type === "ObjectProperty" && node.shorthand && t.isIdentifier(node.value, { name: from })) {
      Object.assign(node, { shorthand: false, extra: undefined });
    }
    if (node.type === "Identifier" && node.name === from && !propertyNames.has(node)) node.name = to;
  });
}
