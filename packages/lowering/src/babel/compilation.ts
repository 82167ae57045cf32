import type { BabelFile, ParserOptions, TransformOptions } from "@babel/core";
import { type Feature, isDependency, isLocatedError, read, type Reading, type ReadOptions } from "@demerara/syntax";
import type { BabelApi, Lowering } from "../contract.js";
import { lowerFile } from "../lower-file.js";
import { constructStarts } from "../tree/construct-ranges.js";
import { keepFromAutomock } from "./automock.js";
import { type LoadedPlugin, yieldingParser } from "./other-parsers.js";
import { placeFunctions, type StockParser } from "./place-functions.js";
import { sourceFileOf } from "./source-file.js";
import { hideConstructs, revealConstructs } from "./stand-ins.js";

const COMPILATION = Symbol.for("demerara.compilation.2");

/** What Demerara's plugins share for one file. It hangs on the parser options, which Babel makes anew for each. */
export class Compilation {
  private readonly lowerings = new Map<Feature, Lowering>();
  private readonly filename: string;
  private readonly hasOtherParser: boolean;
  /** Whether anyone but the printer gets the tree after the lowering. */
  private readonly isShared: boolean;
  /** Missing until the text is read. */
  private stockParser: StockParser | undefined;
  private isGiven = false;
  private isLowered = false;
  /** Missing if the tree comes from another parser, or from an earlier `parse` call. */
  private reading: Reading | undefined;
  private constructStarts: number[] | undefined;

  private constructor(
    settings: TransformOptions,
    private readonly parserOptions: ParserOptions,
    private readonly api: BabelApi,
  ) {
    const plugins = settings.plugins as LoadedPlugin[];
    const others = plugins.filter(({ key }) => !key?.includes("@demerara/"));
    const parsers = others.filter(({ parserOverride }) => parserOverride);
    for (const plugin of parsers) plugins[plugins.indexOf(plugin)] = yieldingParser(plugin, Compilation.hasConstructs);
    this.filename = settings.filename ?? "unknown";
    this.hasOtherParser = parsers.length > 0;
    // With `passPerPreset`, the later passes are listed as presets.
    this.isShared = others.length > 0 || Boolean(settings.presets?.length) || Boolean(settings.ast);
    // If Demerara is in one of those, the first must still see only standard nodes.
    const pre = (file: BabelFile): void => this.lower(file);
    if (others.length === plugins.length)
      plugins.unshift({ key: "@demerara/lowering", visitor: {}, pre } as LoadedPlugin);
  }

  static of(parserOptions: ParserOptions): Compilation {
    return (parserOptions as { [COMPILATION]: Compilation })[COMPILATION];
  }

  static join(
    settings: TransformOptions,
    parserOptions: ParserOptions,
    api: BabelApi,
    lowerings: ReadonlyMap<Feature, Lowering>,
  ): void {
    if (!(COMPILATION in parserOptions)) {
      Object.defineProperty(parserOptions, COMPILATION, { value: new Compilation(settings, parserOptions, api) });
    }
    const known = Compilation.of(parserOptions).lowerings;
    // Babel lists plugins before presets, so a plugin with options of its own wins over the preset's copy.
    for (const [feature, lowering] of lowerings) if (!known.has(feature)) known.set(feature, lowering);
    // Left to itself, the generator of early Babel 7 drops the braces of attributes.
    if (lowerings.has("moduleAttributes") && api.version.startsWith("7.")) {
      (settings.generatorOpts as { importAttributesKeyword?: string }).importAttributesKeyword ??= "with";
    }
  }

  private static hasConstructs(source: string, parserOptions: ParserOptions, parse: StockParser): boolean {
    return Compilation.of(parserOptions).read(source, parse)?.carrier !== undefined;
  }

  /** Whether Babel's own traversal would only walk the generated code, with no plugin to call. */
  get needsNoTraversal(): boolean {
    return !this.isShared && this.reading?.carrier !== undefined;
  }

  /** Babel takes a tree from one plugin only. So the first to ask gives it, and a standard file is left to any other. */
  parse(source: string, parse: StockParser): unknown {
    if (this.isGiven) return undefined;
    this.isGiven = true;
    const reading = this.read(source, parse);
    if (!reading || (!reading.carrier && this.hasOtherParser)) return undefined;
    this.constructStarts = constructStarts(reading, this.parserOptions);
    // The tools that ask for ESTree find their own way through unknown nodes.
    if (this.constructStarts?.length !== 0 && !this.parserOptions.plugins?.flat().includes("estree")) {
      hideConstructs(reading.ast.program, source, this.constructStarts, this.api.types);
    }
    return reading.ast;
  }

  private read(source: string, parse: StockParser): Reading | undefined {
    if (this.stockParser) return this.reading;
    this.stockParser = parse;
    try {
      const parserOptions = this.parserOptions as ReadOptions["parserOptions"];
      this.reading = read(source, { parse, parserOptions, features: [...this.lowerings.keys()] });
    } catch (error) {
      if (this.hasOtherParser && isLocatedError(error) && !error.demerara) return undefined;
      throw error;
    }
    // Babel has no channel for warnings.
    for (const { message, loc } of isDependency(this.filename) ? [] : this.reading.warnings) {
      console.warn(`${this.filename}:${loc.line}:${loc.column + 1}: ${message}`);
    }
    return this.reading;
  }

  lower(babelFile: BabelFile): void {
    if (this.isLowered) return;
    this.isLowered = true;
    const { api, constructStarts: starts } = this;
    if (starts?.length !== 0) revealConstructs(babelFile.ast.program, starts, api.types);
    const file = lowerFile(sourceFileOf(babelFile, starts), this.lowerings, api);
    placeFunctions(file, api, this.stockParser);
    keepFromAutomock(file, api);
    // Bringing scope up to date costs as much as all the rest, and the printer does not use it.
    if (this.isShared) file.scopedProgram();
  }
}
