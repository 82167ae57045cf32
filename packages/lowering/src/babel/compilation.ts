import type { BabelFile, ParserOptions, TransformOptions } from "@babel/core";
import { type Feature, isLocatedError, read, type Reading, type ReadOptions } from "@demerara/syntax";
import type { BabelApi, Lowering } from "../contract.js";
import { constructStarts } from "../lower-constructs.js";
import { lowerFile } from "../lower-file.js";
import { insertBeforeCode } from "../tree/top-of-file.js";
import { sourceFileOf } from "./source-file.js";

export type StockParser = NonNullable<ReadOptions["parse"]>;

type LoadedPlugin = { key?: string; parserOverride?: unknown };

const COMPILATION = Symbol.for("demerara.compilation.2");

/** What Demerara's plugins share for one file. It hangs on the parser options, which Babel makes anew for each. */
export class Compilation {
  private readonly lowerings = new Map<Feature, Lowering>();
  private hasOtherParser = false;
  /** Whether anyone but the printer gets the tree after the lowering. */
  private isShared = false;
  private isParsed = false;
  private isLowered = false;
  /** Missing if the tree comes from an earlier `parse` call. */
  private reading: Reading | undefined;

  private constructor(private readonly parserOptions: ParserOptions) {}

  static of(parserOptions: ParserOptions & { [COMPILATION]?: Compilation }): Compilation {
    if (!parserOptions[COMPILATION]) {
      Object.defineProperty(parserOptions, COMPILATION, { value: new Compilation(parserOptions) });
    }
    return parserOptions[COMPILATION]!;
  }

  join({ plugins, presets, ast }: TransformOptions, lowerings: ReadonlyMap<Feature, Lowering>): void {
    // Babel lists plugins before presets, so a plugin with options of its own wins over the preset's copy.
    for (const [feature, lowering] of lowerings)
      if (!this.lowerings.has(feature)) this.lowerings.set(feature, lowering);
    const others = (plugins as LoadedPlugin[]).filter(({ key }) => !key?.includes("@demerara/"));
    this.hasOtherParser = others.some(({ parserOverride }) => parserOverride);
    // With `passPerPreset`, the later passes are listed as presets.
    this.isShared = others.length > 0 || Boolean(presets?.length) || Boolean(ast);
  }

  /** Whether Babel's own traversal would only walk the generated code, with no plugin to call. */
  get needsNoTraversal(): boolean {
    return !this.isShared && this.reading?.carrier !== undefined;
  }

  /** Babel takes a tree from one plugin only. So the first to ask gives it, and a standard file is left to any other. */
  parse(source: string, parse: StockParser): unknown {
    if (this.isParsed) return undefined;
    this.isParsed = true;
    try {
      const parserOptions = this.parserOptions as ReadOptions["parserOptions"];
      this.reading = read(source, { parse, parserOptions, features: [...this.lowerings.keys()] });
      return this.reading.carrier || !this.hasOtherParser ? this.reading.ast : undefined;
    } catch (error) {
      if (this.hasOtherParser && isLocatedError(error) && !error.demerara) return undefined;
      throw error;
    }
  }

  lower(babelFile: BabelFile, api: BabelApi): void {
    if (this.isLowered) return;
    this.isLowered = true;
    const starts = this.reading && constructStarts(this.reading, this.parserOptions);
    const file = lowerFile(sourceFileOf(babelFile, starts), this.lowerings, api);
    const { texts, getters } = file.hoisted;
    // The template leaves positions out, so coverage passes these functions by.
    const functions = [...(texts.length > 0 ? api.template.statements.ast(texts.join("\n")) : []), ...getters];
    if (functions.length > 0) {
      insertBeforeCode(file.program, functions);
      file.markChanged();
    }
    // Bringing scope up to date costs as much as all the rest, and the printer does not use it.
    if (this.isShared) file.scopedProgram();
  }
}
