import type { PathConstruct, Span } from "@demerara/syntax";
import type * as ts from "typescript";
import type { CarriedTree } from "./carried-tree.js";
import type { Entry, Step } from "./site.js";

/** The entries of a literal, with each carried path turned back into its steps. */
export function findEntries(tree: CarriedTree, literal: ts.ObjectLiteralExpression, brace: number): Entry[] {
  let previousEnd = brace + 1;
  return literal.properties.map((property) => {
    const span = tree.spanOf(property);
    const lead = { start: previousEnd, end: span.start };
    previousEnd = span.end;
    return entryOf(tree, property, { ...span, lead });
  });
}

function entryOf(tree: CarriedTree, property: ts.ObjectLiteralElementLike, place: Span & { lead: Span }): Entry {
  const { ts } = tree;
  if (ts.isSpreadAssignment(property)) return { kind: "spread", ...place, value: tree.fullSpanOf(property.expression) };

  const key = ts.isComputedPropertyName(property.name) ? property.name.expression : property.name;
  const value = ts.isPropertyAssignment(property) ? tree.fullSpanOf(property.initializer) : undefined;
  const construct = tree.constructAt(place.start);
  if (value && (construct?.kind === "path" || construct?.kind === "delete")) {
    const steps = stepsOf(tree, key, construct);
    if (steps) return { kind: construct.kind, ...place, steps, value: value.end > value.start ? value : undefined };
  }

  const identity = identityOf(tree, key, key !== property.name);
  return { kind: "plain", ...place, identity, value: ts.isShorthandPropertyAssignment(property) ? place : value };
}

/** Undefined if the tree does not bear out the construct. */
function stepsOf(tree: CarriedTree, carried: ts.Node, construct: PathConstruct): Step[] | undefined {
  const { ts } = tree;
  const steps: Step[] = [];
  for (const span of construct.steps.toReversed()) {
    const isName = ts.isPropertyAccessExpression(carried);
    const key = keyOf(tree, carried);
    if (!key) return undefined;
    const isString = ts.isStringLiteralLike(key);
    const form = isName ? "name" : isString ? "string" : "computed";
    steps.push({ ...span, form, key: tree.spanOf(key), identity: identityOf(tree, key, !isName) });
    if (ts.isPropertyAccessExpression(carried) || ts.isElementAccessExpression(carried)) carried = carried.expression;
  }
  return steps.reverse();
}

function keyOf({ ts }: CarriedTree, carried: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(carried)) return carried.name;
  if (ts.isElementAccessExpression(carried)) return carried.argumentExpression;
  if (ts.isArrayLiteralExpression(carried)) return carried.elements[0];
  return ts.isLiteralExpression(carried) ? carried : undefined;
}

function identityOf(tree: CarriedTree, key: ts.Node, isComputed: boolean): string {
  const { ts } = tree;
  const isFixed = ts.isLiteralExpression(key) || (!isComputed && ts.isMemberName(key));
  return isFixed ? JSON.stringify(key.text) : `[${tree.textOf(tree.spanOf(key))}]`;
}
