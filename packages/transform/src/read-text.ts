import { parse, type ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { draftCarrier, type Feature, isLocatedError, type LocatedError, read, type Reading } from "@demerara/syntax";
import { framed } from "./code-frame.js";
import { languageOf, parserOptionsFor } from "./language.js";
import type { ReadSettings } from "./settings.js";

export interface ReadText extends Reading {
  readonly parserOptions: ParserOptions;
}

/** TypeScript takes decorators on parameters and after `export` in one file. Neither of Babel's dialects does. */
const MIXED_DECORATORS = "UnsupportedParameterDecorator";

/** The tree of a text, with Demerara's nodes if it has any. */
export function parseText(source: string, settings: ReadSettings = {}): File {
  return readText(source, settings).ast;
}

/** Reads a text in the first dialect that takes it, or throws the error of the one that got furthest. */
export function readText(source: string, settings: ReadSettings, features?: readonly Feature[]): ReadText {
  let furthest: LocatedError | undefined;
  for (const parserOptions of dialectsOf(source, settings)) {
    try {
      const reading = read(source, { parse: parserFor(source), parserOptions, features });
      const { errors = [] } = reading.ast as { errors?: LocatedError[] };
      const isPassed = ({ reasonCode }: LocatedError): boolean => settings.lenient || reasonCode === MIXED_DECORATORS;
      if (errors.every(isPassed)) return { ...reading, parserOptions };
    } catch (error) {
      if (!isLocatedError(error)) throw error;
      // Reading JavaScript as Flow, or past errors, is a guess, and what goes wrong then would mislead.
      const isGuess = parserOptions.errorRecovery && !error.demerara;
      if (!furthest || (!isGuess && !furthest.demerara && error.pos > furthest.pos)) furthest = error;
    }
  }
  throw Object.assign(framed(furthest!, { ...settings, source }, furthest!.loc, furthest!.demerara?.end), {
    code: "BABEL_PARSE_ERROR",
  });
}

/** The short way for a text that is likely to have constructs. Any trouble is left for `readText` to explain. */
export function readConstructs(
  source: string,
  settings: ReadSettings,
  features: readonly Feature[],
): ReadText | undefined {
  const parserOptions = parserOptionsFor(source, settings);
  try {
    return {
      ...read(source, { parse: parserFor(source), parserOptions, features, expectsSyntax: true }),
      parserOptions,
    };
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    return undefined;
  }
}

/** Babel tries a text as a module and then as a script. One with no sign of a module is spared the first. */
function parserFor(source: string): (text: string, options: ParserOptions) => unknown {
  if (/^(?:import|export)\b|\bawait\b/m.test(source)) return parse;
  return (text, options) => {
    try {
      return parse(
        text,
        options.sourceType === "unambiguous" && !options.errorRecovery ? { ...options, sourceType: "script" } : options,
      );
    } catch (error) {
      if ((error as { code?: string }).code !== "BABEL_PARSER_SOURCETYPE_MODULE_REQUIRED") throw error;
      return parse(text, options);
    }
  };
}

function* dialectsOf(source: string, settings: ReadSettings): Iterable<ParserOptions> {
  const optionsWith = (changes: ReadSettings): ParserOptions => parserOptionsFor(source, { ...settings, ...changes });
  yield optionsWith({});
  if (source.includes("@")) yield optionsWith({ decorators: settings.decorators === "legacy" ? "standard" : "legacy" });
  yield { ...optionsWith({ decorators: "standard" }), errorRecovery: true };
  const mayBeFlow = settings.lenient && languageOf(source, settings).startsWith("js");
  if (mayBeFlow) yield { ...optionsWith({ language: "flow" }), errorRecovery: true };
}

/** Whether a text that could not be read shows nothing of Demerara's, so that its host may know better. */
export function isHostsToJudge(error: unknown, source: string, settings: ReadSettings): boolean {
  if (!isLocatedError(error) || error.demerara) return false;
  return draftCarrier(source, parserOptionsFor(source, settings)).constructs.length === 0;
}
