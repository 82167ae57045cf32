import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import type { ContainerUpdate } from "@demerara/syntax";
import { assign, sequence, type Writer } from "./writer.js";

type Link = t.OptionalMemberExpression | t.OptionalCallExpression;

/**
 * Writes an update that is a link of an optional chain. `update` gives the update of a value. Its result is never
 * nullish, so the chain goes on after it with `?.`.
 */
export function writeInChain(
  writer: Writer,
  node: ContainerUpdate,
  update: (value: t.Expression) => t.Expression,
): t.Expression {
  const { t, site } = writer;
  makeNextLinkOptional(node, site.ancestors);
  const variable = site.temporary("value");
  const read = (): t.Identifier => t.identifier(variable);
  const unlessNullish = (head: t.Expression, value: t.Expression): t.Expression => {
    const test = t.binaryExpression("==", assign(t, variable, head), t.nullLiteral());
    return t.conditionalExpression(test, nothing(), update(value));
  };
  const nothing = (): t.Expression => placeAt(t.unaryExpression("void", t.numericLiteral(0)), node);

  const stop = node.optional ? undefined : lastStopIn(node.object);
  if (!stop) return unlessNullish(node.object, read());

  // In `a?.b.{ … }`, a nullish `a` ends the chain, but a nullish `a.b` counts as `{}`.
  if (stop.type === "OptionalCallExpression" && stop.optional) {
    // The callee must keep its `this`, so an argument that spreads to nothing tells whether the call was made.
    const called = site.temporary("called");
    stop.arguments.push(t.spreadElement(assign(t, called, t.arrayExpression([]))));
    const result = t.conditionalExpression(t.identifier(called), update(read()), nothing());
    return sequence(t, [assign(t, called, t.nullLiteral()), assign(t, variable, node.object), result]);
  }
  const head = operandOf(stop);
  Object.assign(stop, { [operandKey(stop)]: read(), optional: true });
  return unlessNullish(head, node.object);
}

/** The last link at which a chain can stop: one with `?.`, or the one after an update that is itself in the chain. */
function lastStopIn(chain: t.Node): Link | undefined {
  let stop: Link | undefined;
  for (let node = skipNonNull(chain); isLink(node) && !stop?.optional; node = skipNonNull(operandOf(node))) stop = node;
  return stop;
}

function makeNextLinkOptional(update: ContainerUpdate, ancestors: readonly t.Node[]): void {
  let inner = update as unknown as t.Node;
  for (const outer of ancestors.toReversed()) {
    if (inner.extra?.parenthesized) return;
    if (isLink(outer) && operandOf(outer) === inner) outer.optional = true;
    if (outer.type !== "TSNonNullExpression") return;
    inner = outer;
  }
}

function skipNonNull(node: t.Node): t.Node {
  return node.type === "TSNonNullExpression" ? skipNonNull(node.expression) : node;
}

function isLink(node: t.Node): node is Link {
  return node.type === "OptionalMemberExpression" || node.type === "OptionalCallExpression";
}

function operandKey(link: Link): "object" | "callee" {
  return link.type === "OptionalMemberExpression" ? "object" : "callee";
}

function operandOf(link: Link): t.Expression {
  return Reflect.get(link, operandKey(link)) as t.Expression;
}
