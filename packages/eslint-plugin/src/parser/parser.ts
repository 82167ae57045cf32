import { isLocatedError, type Carrier } from "@demerara/syntax";
import type { Linter } from "eslint";
import { KEYS } from "eslint-visitor-keys";
import { VISITOR_KEYS } from "../constructs/index.js";
import { meta } from "../meta.js";
import { carryImportedFiles } from "./imported-files.js";
import { Places } from "./places.js";
import { carryForReactRules } from "./react-rules.js";
import { readNewSyntax } from "./read-new-syntax.js";
import { Restoring } from "./restoring.js";
import {
  analyzeScopes,
  defaultStockParser,
  runParser,
  wantsTypes,
  type ParseResult,
  type ParserOptions,
} from "./stock-parser.js";
import { writeCarrier } from "./writing.js";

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
    if (reading) {
      carrier = writeCarrier(reading, wantsTypes(options));
      const result = parseCarrier(carrier, options, stock);
      carryForReactRules(result.ast, () => writeCarrier(reading, false));
      return result;
    }
  } catch (error) {
    throw placeError(error as StockError, carrier);
  }
  return runParser(stock, source, options);
}

function parseCarrier(carrier: Carrier, options: ParserOptions, stock: Linter.Parser): ParseResult {
  // In a single run, typescript-eslint would read the file from disk, and not the text that it is given.
  const result = runParser(stock, carrier.text, { ...options, disallowAutomaticSingleRunInference: true });
  const { visitorKeys = KEYS, scopeManager = analyzeScopes(result, options) } = result;
  new Restoring(carrier, { ...result, scopeManager }).run();
  return { ...result, scopeManager, visitorKeys: { ...visitorKeys, ...VISITOR_KEYS } as ParseResult["visitorKeys"] };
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
  const { line, column: inSource } = new Places(carrier.source).positionAt(carrier.toSource(index));
  // Parsers count columns from 0 or from 1, so the stock column is moved, and not counted again.
  return place(error.message, line, column + inSource - new Places(carrier.text).positionAt(index).column);
}
