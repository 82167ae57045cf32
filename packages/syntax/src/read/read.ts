import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import type { Carrier } from "../carrier/carrier.js";
import { Lines } from "../carrier/lines.js";
import { startOf, type TreeNode } from "../carrier/tree.js";
import { standardizeAttributes } from "../constructs/module-attributes.js";
import { assertionsBeforeOperators, hiddenNegations } from "../constructs/negated-in.js";
import { dialectOf } from "../dialect.js";
import { describeError } from "../errors/catalogue.js";
import { toWarning, type Warning } from "../errors/warning.js";
import { type Feature, FEATURES } from "../features.js";
import { Reader, type StockParser } from "./reader.js";
import { tryParse } from "./trial.js";

export interface ReadOptions {
  /** Babel's parser options. Their `plugins` say whether the file has JSX, TypeScript or Flow. */
  parserOptions?: ParserOptions;
  /** The host's own stock parser. The default is the `@babel/parser` that this package depends on. */
  parse?: StockParser;
  /** The constructs that are allowed. The default is all. */
  features?: readonly Feature[];
  /**
   * Skips the trial of the text as standard code, which is wasted on one that has constructs. An error may then be
   * about a wrong guess, so read the text again without this before showing it.
   */
  expectsSyntax?: boolean;
}

export interface Reading {
  /** With Demerara's nodes, and with every position in the user's text. */
  ast: File;
  /** Absent if the file is standard. */
  carrier?: Carrier;
  /** What is allowed, and probably not what was meant. It is for the host to show, outside `node_modules`. */
  warnings: Warning[];
}

/** Reads a file, or throws a `LocatedError`. */
export function read(
  source: string,
  { parserOptions = {}, parse = defaultParser(), features = FEATURES, expectsSyntax = false }: ReadOptions = {},
): Reading {
  // Babel 7's own record syntax would accept the literals without Demerara's checks.
  const plugins = parserOptions.plugins?.filter((plugin) => [plugin].flat()[0] !== "recordAndTuple");
  const options = features.includes("recordTuple") ? { ...parserOptions, plugins } : parserOptions;

  refuseFaultyParser(parse, options);
  const stock = expectsSyntax ? undefined : tryParse(() => parse(source, { ...options, errorRecovery: false })).tree;
  const dialect = dialectOf(options);
  const negates = features.includes("negatedIn");
  const hidden = stock && negates ? hiddenNegations(source, stock, startOf(stock), dialect) : [];
  const { tree, carrier } =
    stock && hidden.length === 0
      ? { tree: stock, carrier: undefined }
      : new Reader(source, parse, options, features, hidden, !stock).read();

  if (features.includes("moduleAttributes")) standardizeAttributes(tree.program.body);
  const doubtful = negates ? assertionsBeforeOperators(source, tree, startOf(tree), dialect) : [];
  const lines = doubtful.length > 0 ? new Lines(source, options) : undefined;
  return {
    ast: tree as unknown as File,
    carrier: carrier?.constructs.length ? carrier : undefined,
    warnings: doubtful.map((fault) => toWarning(fault, lines!)),
  };
}

/** One version takes each literal's text from the wrong place when the file has an origin, and Babel prints that text. */
function refuseFaultyParser(parse: StockParser, { startIndex, startLine, startColumn }: ParserOptions): void {
  if (!startIndex && !startColumn) return;
  const origin = Object.entries({ startIndex, startLine, startColumn }).filter(([, value]) => value !== undefined);
  const { program } = parse("1", Object.fromEntries(origin)) as TreeNode;
  if (program.body[0].expression.extra.raw !== "1") throw new Error(describeError("faulty-parser"));
}

/** Loaded on first use: under Babel, the host's parser is passed in. */
function defaultParser(): StockParser {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return (require("@babel/parser") as typeof import("@babel/parser")).parse;
}
