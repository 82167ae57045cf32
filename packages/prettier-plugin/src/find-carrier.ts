import { draftCarrier, isLocatedError, mayHaveSyntax, read, type Carrier, type ReadOptions } from "@demerara/syntax";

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

/** The carrier of a file that has new syntax. Throws the reader's error if the file is broken. */
export function findCarrier(source: string, parser: string, file = ""): Carrier | undefined {
  let failure: { pos: number } | undefined;
  for (const dialect of dialectsOf(parser, file)) {
    // Prettier formats fragments, and what breaks only the language's static rules.
    const parserOptions: BabelOptions = {
      sourceType: "unambiguous",
      errorRecovery: true,
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      plugins: [...dialect, ...PROPOSALS],
    };
    if (!mayHaveSyntax(source, parserOptions)) continue;
    try {
      return read(source, { parserOptions }).carrier;
    } catch (error) {
      if (!isLocatedError(error)) throw error;
      const isOurs = error.demerara || draftCarrier(source, parserOptions).constructs.length > 0;
      if (isOurs && error.pos > (failure?.pos ?? -1)) failure = error;
    }
  }
  if (failure) throw failure;
  return undefined;
}

/** The readings to try, the likeliest first. */
function dialectsOf(parser: string, file: string): Plugins[] {
  const flow: Plugins = ["jsx", ["flow", { all: true }]];
  if (parser.includes("flow")) return [flow];
  if (parser !== "typescript" && parser !== "babel-ts") return [["jsx"], flow];
  return /\.[cm]?ts$/.test(file) ? [["typescript"], ["typescript", "jsx"]] : [["typescript", "jsx"], ["typescript"]];
}
