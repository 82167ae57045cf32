import { draftCarrier, isLocatedError, mayHaveSyntax, read, type Reading, type ReadOptions } from "@demerara/syntax";
import { isTypeScript, type ParserOptions } from "./stock-parser.js";

type BabelOptions = NonNullable<ReadOptions["parserOptions"]>;

/** The reading of a file that has new syntax. Throws the reader's error if such a file is broken. */
export function readNewSyntax(source: string, options: ParserOptions): Required<Reading> | undefined {
  const parserOptions = readerOptions(source, options);
  if (!mayHaveSyntax(source, parserOptions)) return undefined;
  try {
    const { carrier, ...rest } = read(source, { parserOptions });
    return carrier && { ...rest, carrier };
  } catch (error) {
    const isStandard =
      isLocatedError(error) && !error.demerara && draftCarrier(source, parserOptions).constructs.length === 0;
    if (isStandard) return undefined;
    throw error;
  }
}

export function readerOptions(source: string, options: ParserOptions): BabelOptions {
  return {
    sourceType: options.sourceType === "module" ? "module" : "unambiguous",
    // The language's static rules are the stock parser's to enforce.
    errorRecovery: true,
    plugins: [
      ...dialectOf(source, options),
      "decorators",
      "decoratorAutoAccessors",
      "deferredImportEvaluation",
      "sourcePhaseImports",
    ],
  };
}

function dialectOf(source: string, { filePath = "" }: ParserOptions): NonNullable<BabelOptions["plugins"]> {
  if (isTypeScript(filePath)) return filePath.endsWith("x") ? ["typescript", "jsx"] : ["typescript"];
  return source.includes("@flow") ? ["flow", "jsx"] : ["jsx"];
}
