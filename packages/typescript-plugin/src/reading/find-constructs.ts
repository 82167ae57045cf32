import type * as ts from "typescript";
import type { CarriedTree } from "./carried-tree.js";
import { findEntries } from "./find-entries.js";
import type { Site } from "./site.js";

/** The site of the negation, record, tuple or literal with paths that `node` carries, if it carries one. */
export function findConstruct(tree: CarriedTree, node: ts.Node): Site | undefined {
  const { ts } = tree;
  if (ts.isBinaryExpression(node)) return negation(tree, node);
  if (ts.isObjectLiteralExpression(node)) return literalWithPaths(tree, node);

  const kind = immutableKind(tree, node);
  if (!kind) return undefined;
  // `as const` goes inside the call that stands for the literal, as TypeScript allows it on no call.
  const isConst = ts.isAsExpression(node.parent) && ts.isConstTypeReference(node.parent.type);
  return { kind, ...tree.spanOf(isConst ? node.parent : node) };
}

function negation(tree: CarriedTree, node: ts.BinaryExpression): Site | undefined {
  const mark = tree.spanOf(node.operatorToken).start - 1;
  return tree.constructAt(mark)?.kind === "negation" ? { kind: "negation", ...tree.spanOf(node), mark } : undefined;
}

function immutableKind(tree: CarriedTree, node: ts.Node): "record" | "tuple" | undefined {
  if (!tree.ts.isElementAccessExpression(node) || !tree.ts.isNumericLiteral(node.expression)) return undefined;
  const kind = tree.constructAt(tree.spanOf(node).start)?.kind;
  return kind === "record" || kind === "tuple" ? kind : undefined;
}

function literalWithPaths(tree: CarriedTree, node: ts.ObjectLiteralExpression): Site | undefined {
  const isRecord = immutableKind(tree, node.parent) === "record";
  const outer = tree.spanOf(isRecord ? node.parent : node);
  const start = isRecord ? outer.start + "#".length : outer.start;
  const entries = findEntries(tree, node, start);
  const hasPath = entries.some(({ kind }) => kind === "path" || kind === "delete");
  return hasPath ? { kind: "literal", start, end: outer.end, isRecord, entries } : undefined;
}
