import type { types as t } from "@babel/core";
import { PLUGINS } from "@demerara/babel-preset/plugins";
import {
  type BabelApi,
  constructStarts,
  createLowerings,
  type LoweredFile,
  lowerFile,
  mayHoldConstruct,
  OPTION_NAMES,
  readOptions,
  type SourceFile,
} from "@demerara/lowering";
import { FEATURES, isDependency, type Warning } from "@demerara/syntax";
import { framed } from "./code-frame.js";
import type { Output } from "./print/output.js";
import { printChanges } from "./print/print-changes.js";
import { Snapshot } from "./print/snapshot.js";
import { sourceMapOf } from "./print/source-map.js";
import { hasSignOfSyntax, hasStandardSign } from "./quick-look.js";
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

  return new LoweredTree(source, reading, settings, options);
}

/**
 * A class, as V8 puts the getters of an object literal among its long-lived objects. Each would keep its file's tree
 * in memory until a full collection.
 */
class LoweredTree implements Draft {
  readonly types = types;
  private readonly snapshot: Snapshot;
  private readonly lowered: ReturnType<typeof lowerFile>;
  private readonly dependencies: unknown[] = [];
  private readonly warnings: Warning[];

  constructor(
    private readonly source: string,
    reading: ReadText,
    private readonly settings: Settings,
    options: ReturnType<typeof readOptions>,
  ) {
    const given = sourceFileOf(source, reading, settings);
    // A lowering changes its constructs, the module requests, and what it finds by scope. Most of a file is none of these.
    this.snapshot = new Snapshot(
      reading.ast,
      (node) => Boolean("source" in node && node.source) || mayHoldConstruct(node, given.constructStarts),
    );
    const crawl: SourceFile["crawl"] = (isStale) => {
      this.snapshot.complete();
      return given.crawl(isStale);
    };
    const api = apiFor(settings.caller, this.dependencies);
    this.lowered = lowerFile({ ...given, crawl }, createLowerings(PLUGINS, api, options, given.cwd), api);
    this.warnings = isDependency(settings.filename) ? [] : reading.warnings;
  }

  get file(): LoweredFile {
    this.snapshot.complete();
    return this.lowered;
  }

  get program(): t.Program {
    return this.file.program;
  }

  get template(): BabelApi["template"] {
    return template();
  }

  print(): LoweredText | undefined {
    const output = printChanges(this.source, this.snapshot, this.lowered.hoisted);
    if (output.code === this.source && this.warnings.length === 0) return undefined;
    return withMap(output, this.source, this.settings, {
      dependencies: [...new Set(this.dependencies.flat() as string[])],
      dataFiles: (this.lowered.metadata.dataFiles ?? []) as LoweredText["dataFiles"],
      warnings: this.warnings,
    });
  }
}

function withMap(
  output: Output,
  source: string,
  settings: Settings,
  rest: Omit<LoweredText, "code" | "map">,
): LoweredText {
  let map: SourceMap | undefined;
  return {
    code: output.code,
    get map() {
      return (map ??= sourceMapOf(output, source, settings));
    },
    ...rest,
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
