import { isLocatedError, type Carrier } from "@demerara/syntax";
import type { Linter } from "eslint";
import { KEYS } from "eslint-visitor-keys";
import { meta } from "../meta.js";
import { VISITOR_KEYS } from "../nodes.js";
import { carryImportedFiles } from "./imported-files.js";
import { readNewSyntax } from "./read-new-syntax.js";
import { dropCarrierReferences } from "./scopes.js";
import { shapeForRules } from "./shape.js";
import { defaultStockParser, runParser, wantsTypes, type ParseResult, type ParserOptions } from "./stock-parser.js";
import { sourceTokens } from "./tokens.js";
import { restoreTyped, typedCarrier } from "./typed-carrier.js";

/** Reads standard code with Espree or typescript-eslint's parser, by the file's name. */
export const parser = {
  meta,
  parseForESLint: (source: string, options: ParserOptions = {}) => parse(source, options, defaultStockParser(options)),
} as Linter.Parser;

/** Teaches another parser the new syntax. It keeps its name, which some rules check. */
export function extendParser(stock: Linter.Parser): Linter.Parser {
  return {
    ...stock,
    parseForESLint: (source: string, options: ParserOptions = {}) => parse(source, options, stock),
  } as Linter.Parser;
}

function parse(source: string, options: ParserOptions, stock: Linter.Parser): ParseResult {
  if (wantsTypes(options)) carryImportedFiles();
  let carrier: Carrier | undefined;
  try {
    const reading = readNewSyntax(source, options);
    carrier = reading && typedCarrier(reading);
    if (carrier) return parseCarrier(carrier, options, stock);
  } catch (error) {
    throw placeError(error as StockError, carrier);
  }
  return runParser(stock, source, options);
}

function parseCarrier(carrier: Carrier, options: ParserOptions, stock: Linter.Parser): ParseResult {
  // In a single run, typescript-eslint would read the file from disk, and not the text that it is given.
  const result = runParser(stock, carrier.text, { ...options, disallowAutomaticSingleRunInference: true });
  const { ast, scopeManager, services, visitorKeys = KEYS } = result;
  ast.tokens = sourceTokens(carrier, ast.tokens);
  const typeScriptNodes = services?.esTreeNodeToTSNodeMap;
  shapeForRules(ast, restoreTyped(carrier, ast), (node, original) =>
    typeScriptNodes?.set(node, typeScriptNodes.get(original)),
  );
  if (scopeManager) dropCarrierReferences(scopeManager, ast);
  return { ...result, visitorKeys: { ...visitorKeys, ...VISITOR_KEYS } as ParseResult["visitorKeys"] };
}

type StockError = Error & { index?: number; lineNumber?: number; column?: number };

/** The reader's error, or one of the stock parser's about the carrier, with its place in the source. */
function placeError(error: StockError, carrier: Carrier | undefined): Error {
  const place = (message: string, lineNumber: number, column: number) =>
    Object.assign(new SyntaxError(message, { cause: error }), { lineNumber, column });
  if (isLocatedError(error))
    return place(error.message.replace(/ \(\d+:\d+\)$/, ""), error.loc.line, error.loc.column + 1);
  const { index, lineNumber, column } = error;
  if (!carrier || index === undefined || lineNumber === undefined || column === undefined) return error;
  const lineStart = (text: string, offset: number) => text.slice(0, offset).lastIndexOf("\n") + 1;
  const offset = carrier.toSource(index);
  // Parsers count columns from 0 or from 1, so the stock column is moved, and not counted again.
  const shift = offset - lineStart(carrier.source, offset) - (index - lineStart(carrier.text, index));
  return place(error.message, lineNumber, column + shift);
}
