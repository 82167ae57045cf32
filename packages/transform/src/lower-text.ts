import type { types as t } from "@babel/core";
import { PLUGINS } from "@demerara/babel-preset/plugins";
import {
  type BabelApi,
  constructStarts,
  createLowerings,
  type LoweredFile,
  lowerFile,
  OPTION_NAMES,
  readOptions,
  type SourceFile,
} from "@demerara/lowering";
import { FEATURES, type Warning } from "@demerara/syntax";
import { framed } from "./code-frame.js";
import { printChanges } from "./print/print-changes.js";
import { Snapshot } from "./print/snapshot.js";
import { sourceMapOf } from "./print/source-map.js";
import { hasSignOfSyntax, hasStandardSign, isDependency } from "./quick-look.js";
import { isHostsToJudge, readConstructs, readText, type ReadText } from "./read-text.js";
import type { Settings, SourceMap } from "./settings.js";
import { apiFor, crawlerOf, template, types } from "./toolkit.js";

export interface LoweredText {
  readonly code: string;
  /** Made when it is first read. */
  readonly map: SourceMap;
  /** The files whose content went into `code`. */
  readonly dependencies: string[];
  /** Each data import, as in Babel's `metadata.dataFiles`. */
  readonly dataFiles: Array<{ specifier: string; type: string; file: string | undefined; output: string }>;
  readonly warnings: Warning[];
}

/** A lowered tree that is not yet text. What its holder changes in `program` is printed too. */
export interface Draft {
  readonly program: t.Program;
  readonly file: LoweredFile;
  readonly types: BabelApi["types"];
  readonly template: BabelApi["template"];
  print(): LoweredText | undefined;
}

/**
 * Lowers Demerara's constructs, and keeps every other byte and every line's number. A text with nothing to change and
 * nothing to warn of gives `undefined`.
 */
export function lowerText(source: string, settings: Settings): LoweredText | undefined {
  return lowerTree(source, settings)?.print();
}

/** The first half of `lowerText`, for a host that has changes of its own, or must wait for something between. */
export function lowerTree(source: string, settings: Settings): Draft | undefined {
  const options = readOptions("@demerara/transform", OPTION_NAMES, settings.options ?? {});
  if (settings.embedded) options.optimize = "size";
  const showsSyntax = hasSignOfSyntax(source, settings);
  if (!showsSyntax && !settings.always && !hasStandardSign(source, settings)) return undefined;

  let reading: ReadText;
  try {
    const features = FEATURES.filter((feature) => options[feature]);
    reading = (showsSyntax && readConstructs(source, settings, features)) || readText(source, settings, features);
  } catch (error) {
    if (settings.lenient && isHostsToJudge(error, source, settings)) return undefined;
    throw error;
  }

  const snapshot = new Snapshot(reading.ast);
  const sourceFile = sourceFileOf(source, reading, settings);
  const dependencies: unknown[] = [];
  const api = apiFor(settings.caller, dependencies);
  const file = lowerFile(sourceFile, createLowerings(PLUGINS, api, options, sourceFile.cwd), api);
  const warnings = isDependency(settings.filename) ? [] : reading.warnings;

  function print(): LoweredText | undefined {
    const output = printChanges(source, snapshot, file.hoisted);
    if (output.code === source && warnings.length === 0) return undefined;
    let map: SourceMap | undefined;
    return {
      code: output.code,
      get map() {
        return (map ??= sourceMapOf(output, source, settings));
      },
      dependencies: [...new Set(dependencies.flat() as string[])],
      dataFiles: (file.metadata.dataFiles ?? []) as LoweredText["dataFiles"],
      warnings,
    };
  }

  return {
    program: file.program,
    file,
    types,
    get template() {
      return template();
    },
    print,
  };
}

function sourceFileOf(source: string, reading: ReadText, settings: Settings): SourceFile {
  const { filename, cwd = process.cwd(), caller, helpersPackage, embedded, resolveAlias } = settings;
  const { ast, parserOptions } = reading;
  const frame: SourceFile["frame"] = ({ loc }, message) =>
    framed(new SyntaxError(message), { filename, source }, loc?.start, loc?.end);
  return {
    source,
    filename,
    cwd,
    caller,
    helpersPackage,
    embedded,
    resolveAlias,
    program: ast.program,
    metadata: {},
    parserOptions,
    constructStarts: constructStarts(reading, parserOptions),
    isConverted: caller?.supportsStaticESM === false,
    isCrawled: false,
    crawl: crawlerOf(ast, source, frame),
    frame,
  };
}
