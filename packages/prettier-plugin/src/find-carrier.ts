import {
  draftCarrier,
  isLocatedError,
  mayHaveSyntax,
  read,
  type Carrier,
  type LocatedError,
  type ReadOptions,
} from "@demerara/syntax";

type BabelOptions = NonNullable<ReadOptions["parserOptions"]>;
type Plugins = NonNullable<BabelOptions["plugins"]>;

/** The proposals that Prettier's own Babel parser accepts. */
const PROPOSALS: Plugins = [
  "asyncDoExpressions",
  "decoratorAutoAccessors",
  "decorators",
  "deferredImportEvaluation",
  "destructuringPrivate",
  "doExpressions",
  "exportDefaultFrom",
  "functionBind",
  "functionSent",
  "moduleBlocks",
  "partialApplication",
  "sourcePhaseImports",
  "throwExpressions",
  ["optionalChainingAssign", { version: "2023-07" }],
  ["pipelineOperator", { proposal: "hack", topicToken: "%" }],
];

/** Prettier formats fragments, and what breaks only the language's static rules. */
const LENIENT: BabelOptions = {
  sourceType: "unambiguous",
  errorRecovery: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The carrier of a file that has new syntax. Throws the reader's error if such a file is broken. */
export function findCarrier(source: string, parser: string, file = ""): Carrier | undefined {
  const readings = dialectsOf(parser, file).map((dialect) => ({ ...LENIENT, plugins: [...dialect, ...PROPOSALS] }));
  if (!readings.some((parserOptions) => mayHaveSyntax(source, parserOptions))) return undefined;

  // The wrong dialect sees constructs that are not there, so only the reading that gets furthest is believed.
  let furthest: { error: LocatedError; parserOptions: BabelOptions } | undefined;
  for (const parserOptions of readings) {
    try {
      return read(source, { parserOptions }).carrier;
    } catch (error) {
      if (!isLocatedError(error)) throw error;
      if (!furthest || error.pos > furthest.error.pos) furthest = { error, parserOptions };
    }
  }
  const { error, parserOptions } = furthest!;
  if (error.demerara || draftCarrier(source, parserOptions).constructs.length > 0) throw error;
  return undefined;
}

/** The readings to try, the likeliest first. */
function dialectsOf(parser: string, file: string): Plugins[] {
  const flow: Plugins = ["jsx", ["flow", { all: true }]];
  if (parser.includes("flow")) return [flow];
  if (parser !== "typescript" && parser !== "babel-ts") return [["jsx"], flow];
  if (file.endsWith(".tsx")) return [["typescript", "jsx"]];
  return /\.[cm]?ts$/.test(file) ? [["typescript"], ["typescript", "jsx"]] : [["typescript", "jsx"], ["typescript"]];
}
