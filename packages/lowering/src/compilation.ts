import type { BabelFile, ParserOptions, TransformOptions } from "@babel/core";
import { type Feature, FEATURES, isLocatedError, read, type ReadOptions } from "@demerara/syntax";
import type { BabelApi, Lowering } from "./contract.js";
import { FileInProgress } from "./file-in-progress.js";
import { lowerConstructs } from "./lower-constructs.js";

export type StockParser = NonNullable<ReadOptions["parse"]>;

type LoadedPlugin = { key?: string; parserOverride?: unknown };

const COMPILATION = Symbol.for("demerara.compilation.1");

/** What Demerara's plugins share for one file. It hangs on the parser options, which Babel makes anew for each. */
export class Compilation {
  private readonly lowerings = new Map<Feature, Lowering>();
  private hasOtherParser = false;
  /** Whether anyone but the printer gets the tree after the lowering. */
  private isShared = false;
  private isParsed = false;
  private isLowered = false;
  /** Until this compilation has parsed the file itself, the tree may come from an earlier `parse` call. */
  private mayHaveOwnNodes = true;

  private constructor(private readonly parserOptions: ParserOptions) {}

  static of(parserOptions: ParserOptions & { [COMPILATION]?: Compilation }): Compilation {
    if (!parserOptions[COMPILATION]) {
      Object.defineProperty(parserOptions, COMPILATION, { value: new Compilation(parserOptions) });
    }
    return parserOptions[COMPILATION]!;
  }

  join({ plugins, presets, ast }: TransformOptions, lowering: [Feature, Lowering] | undefined): void {
    // Babel lists plugins before presets, so a plugin with options of its own wins over the preset's copy.
    if (lowering && !this.lowerings.has(lowering[0])) this.lowerings.set(...lowering);
    const others = (plugins as LoadedPlugin[]).filter(({ key }) => !key?.includes("@demerara/"));
    this.hasOtherParser = others.some(({ parserOverride }) => parserOverride);
    // With `passPerPreset`, the later passes are listed as presets.
    this.isShared = others.length > 0 || Boolean(presets?.length) || Boolean(ast);
  }

  /** Whether Babel's own traversal would only walk the generated code, with no plugin to call. */
  get needsNoTraversal(): boolean {
    return !this.isShared && this.isParsed && this.mayHaveOwnNodes;
  }

  /** Babel takes a tree from one plugin only. So the first to ask gives it, and a standard file is left to any other. */
  parse(source: string, parse: StockParser): unknown {
    if (this.isParsed) return undefined;
    this.isParsed = true;
    try {
      const parserOptions = this.parserOptions as ReadOptions["parserOptions"];
      const { ast, carrier } = read(source, { parse, parserOptions, features: [...this.lowerings.keys()] });
      this.mayHaveOwnNodes = carrier?.constructs.some(({ kind }) => kind !== "attributes") ?? false;
      return carrier || !this.hasOtherParser ? ast : undefined;
    } catch (error) {
      if (this.hasOtherParser && isLocatedError(error) && !error.demerara) return undefined;
      throw error;
    }
  }

  lower(babelFile: BabelFile, api: BabelApi): void {
    if (this.isLowered) return;
    this.isLowered = true;
    const file = new FileInProgress(babelFile, api);
    if (this.mayHaveOwnNodes) lowerConstructs(file, this.lowerings, api.types);
    for (const feature of FEATURES) this.lowerings.get(feature)?.program?.(file);
    file.finish();
    // Bringing scope up to date costs as much as all the rest, and the printer does not use it.
    if (this.isShared) file.scopedProgram();
  }
}
