import type { ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { draftCarrier, isDependency, isLocatedError, mayHaveSyntax, read, restore } from "@demerara/syntax";
import { mend } from "./mend.js";
import { fromReader, fromWarning, type Problem } from "./problems.js";
import { BUILT_IN_SPECIFIER, FREE_NAME } from "./uses-built-ins.js";

export interface Reading {
  /** With Demerara's nodes. Absent if the text is too far from any program. */
  tree?: File;
  /** The reader's compile error. */
  refusal?: Problem;
  /** The syntax errors that were passed to get the tree. */
  mended: Problem[];
  warnings: Problem[];
}

/** What is standard syntax and still Demerara's: attributes, built-in specifiers, the free names and `a! in b`. */
const STANDARD_USES = [
  /\b(?:with|assert)["']?\s*[:{/]/,
  BUILT_IN_SPECIFIER,
  FREE_NAME,
  /!(?:\s|\/\*.*?\*\/)*in(?:stanceof)?\b/,
];

/** Whether a file that TypeScript parses with no error may need a translation all the same. */
export function mayHaveStandardUse(source: string): boolean {
  return STANDARD_USES.some((use) => use.test(source));
}

/** Reads a file, even one that is half typed. Undefined if a quick look finds nothing of Demerara's in it. */
export function readFile(fileName: string, source: string): Reading | undefined {
  const parserOptions = parserOptionsFor(fileName);
  const isSuspect = mayHaveStandardUse(source) || mayHaveSyntax(source, parserOptions);
  if (!isSuspect && draftCarrier(source, parserOptions).constructs.length === 0) return undefined;
  try {
    const { ast, warnings } = readExpecting(source, parserOptions) ?? read(source, { parserOptions });
    return { tree: ast, mended: [], warnings: isDependency(fileName) ? [] : warnings.map(fromWarning) };
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    const refusal = fromReader(error);
    // Any parser would overflow its stack on the draft too.
    if (error.demerara?.code === "nesting-too-deep") return { refusal, mended: [], warnings: [] };
    const { carrier, tree } = mend(draftCarrier(source, parserOptions), parserOptions);
    const mended = carrier.mends.map(({ problem }) => problem);
    return { tree: tree && restore(carrier, tree, { draft: true }), refusal, mended, warnings: [] };
  }
}

/** Spares a file with constructs its trial as standard code. Any trouble is left for the full reading to explain. */
function readExpecting(source: string, parserOptions: ParserOptions): ReturnType<typeof read> | undefined {
  if (!mayHaveSyntax(source, parserOptions)) return undefined;
  try {
    return read(source, { parserOptions: { ...parserOptions, errorRecovery: false }, expectsSyntax: true });
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    return undefined;
  }
}

function parserOptionsFor(fileName: string): ParserOptions {
  const plugins: ParserOptions["plugins"] = [
    "decorators",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "explicitResourceManagement",
    "sourcePhaseImports",
  ];
  if (/\.[cm]?tsx?$/i.test(fileName)) plugins.push(["typescript", { dts: /\.d\.[cm]?ts$/i.test(fileName) }]);
  if (!/\.[cm]?ts$/i.test(fileName)) plugins.push("jsx");
  return {
    plugins,
    sourceType: "unambiguous",
    // What is wrong with standard code is for TypeScript to say.
    errorRecovery: true,
    allowAwaitOutsideFunction: true,
    attachComment: false,
    createImportExpressions: true,
    createParenthesizedExpressions: true,
  };
}
