import type { ParserOptions } from "@babel/core";
import { describeError, draftCarrier, isLocatedError } from "@demerara/syntax";

type ParserOverride = (source: string, parserOptions: ParserOptions, parse: never) => unknown;

export interface LoadedPlugin {
  key?: string;
  parserOverride?: ParserOverride;
}

/**
 * Babel asks every plugin that has a parser of its own, such as React Native's for Flow, and that one would fail on
 * a construct. So in this file's list it gets a twin, which passes where `hasConstructs`.
 */
export function yieldingParser(
  plugin: LoadedPlugin,
  hasConstructs: (...args: Parameters<ParserOverride>) => boolean,
): LoadedPlugin {
  const parserOverride: ParserOverride = (source, parserOptions, parse) => {
    if (hasConstructs(source, parserOptions, parse)) return undefined;
    try {
      return plugin.parserOverride!(source, parserOptions, parse);
    } catch (error) {
      throw withCause(error as Error, plugin, source, parserOptions);
    }
  };
  return Object.assign(Object.create(Object.getPrototypeOf(plugin) as object) as object, plugin, { parserOverride });
}

/** Neither parser can read a file that has both a construct and syntax that only the other plugin knows. */
function withCause(error: Error, { key = "" }: LoadedPlugin, source: string, parserOptions: ParserOptions): Error {
  if ((isLocatedError(error) && error.demerara) || draftCarrier(source, parserOptions).constructs.length === 0)
    return error;
  error.message = `${describeError("other-parser", { plugin: key })} That parser says: ${error.message}`;
  return error;
}
