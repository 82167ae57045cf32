import type { ParserOptions, types as t } from "@babel/core";
import type { Reading } from "@demerara/syntax";

/** The statements whose range is sure to cover all that they hold, but for decorators. */
const PLAIN_STATEMENTS = new Set([
  "BlockStatement",
  "ClassDeclaration",
  "ExportDefaultDeclaration",
  "ExportNamedDeclaration",
  "ExpressionStatement",
  "FunctionDeclaration",
  "IfStatement",
  "ReturnStatement",
  "TSInterfaceDeclaration",
  "TSTypeAliasDeclaration",
  "VariableDeclaration",
]);

/** Where the constructs that have nodes of their own start, in the tree's positions. */
export function constructStarts(
  { carrier }: Reading,
  { startIndex, startColumn }: ParserOptions,
): number[] | undefined {
  if (!carrier) return [];
  // Where the text is part of a larger one, versions of the parser differ in what they add to positions.
  if (startIndex || startColumn) return undefined;
  return carrier.constructs.filter(({ kind }) => kind !== "attributes").map(({ start }) => start);
}

/** Spares a walk most of a file. `node` must be the user's own, with the range that it was read at. */
export function mayHoldConstruct(node: t.Node, starts: readonly number[] | undefined): boolean {
  if (!starts || !PLAIN_STATEMENTS.has(node.type) || isDecorated(node)) return true;
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (starts[middle]! < node.start!) low = middle + 1;
    else high = middle;
  }
  return low < starts.length && starts[low]! < node.end!;
}

/** A class's decorators may stand before its `export`, and outside the range of either. */
function isDecorated(node: t.Node): boolean {
  const declared = "declaration" in node ? node.declaration : node;
  return declared?.type === "ClassDeclaration" && Boolean(declared.decorators?.length);
}
