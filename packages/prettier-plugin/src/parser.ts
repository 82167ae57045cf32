import { isLocatedError, nodesOf, restore, type Carrier } from "@demerara/syntax";
import type { Parser, ParserOptions } from "prettier";
import { LAYOUTS } from "./constructs/index.js";
import { findCarrier } from "./find-carrier.js";
import type { Node } from "./tree.js";

export const AST_FORMAT = "demerara-estree";

const DISGUISES = Object.fromEntries(LAYOUTS.flatMap(({ disguises = {} }) => Object.entries(disguises)));

/** One of Prettier's own parsers, which now reads a file with new syntax through its carrier. */
export function extendParser(name: string, stock: Parser<Node>): Parser<Node> {
  async function parse(source: string, options: ParserOptions<Node>): Promise<Node> {
    let carrier: Carrier | undefined;
    try {
      carrier = findCarrier(source, name, options.filepath);
      if (carrier) return restoreTree(carrier, await stock.parse(carrier.text, options));
    } catch (error) {
      throw placeError(error as StockError, carrier);
    }
    return stock.parse(source, options);
  }
  return { ...stock, astFormat: AST_FORMAT, parse };
}

function restoreTree(carrier: Carrier, tree: Node): Node {
  const nodes = nodesOf(tree);
  for (const node of [...nodes, ...(tree.comments ?? [])]) {
    // Prettier corrects `range` alone, and notes where a statement ends before its semicolon.
    if (node.range) [node.start, node.end] = node.range;
    if (node.__contentEnd !== undefined) node.__contentEnd = carrier.toSource(node.__contentEnd);
  }
  const carried = nodes.map((node) => ({ ...node }));
  restore(carrier, tree);
  nodes.forEach((node, index) => DISGUISES[node.type]?.(node, carried[index]!));
  for (const { finish } of LAYOUTS) if (finish) nodes.forEach(finish);
  return tree;
}

/** Prettier counts columns from 1. */
type StockError = Error & { loc?: { start?: { line: number; column: number } } };

/** The reader's error, or one of the stock parser's about the carrier, as Prettier shows it against the source. */
function placeError(error: StockError, carrier: Carrier | undefined): Error {
  let start = error.loc?.start;
  if (isLocatedError(error)) start = { line: error.loc.line, column: error.loc.column + 1 };
  else if (start && carrier) {
    const lineStart = (text: string, line: number) => text.split("\n", line - 1).join("\n").length + Number(line > 1);
    const offset = carrier.toSource(lineStart(carrier.text, start.line) + start.column - 1);
    start = { line: start.line, column: offset - lineStart(carrier.source, start.line) + 1 };
  }
  if (!start) return error;
  const message = `${error.message.replace(/ \(\d+:\d+\)$/, "")} (${start.line}:${start.column})`;
  return Object.assign(new SyntaxError(message, { cause: error }), { loc: { start } });
}
