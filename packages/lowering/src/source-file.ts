import type { NodePath, ParserOptions, types as t } from "@babel/core";
import type { LoweredFile, Placed } from "./contract.js";

/** A file as a route hands it to the lowering: Babel's own pipeline, or the one from text to text. */
export interface SourceFile extends Pick<
  LoweredFile,
  "source" | "filename" | "cwd" | "caller" | "program" | "metadata"
> {
  readonly parserOptions: ParserOptions;
  /** Where each construct starts, in order, if this tree was just read. Without it, the whole tree is searched. */
  readonly constructStarts: readonly number[] | undefined;
  /** Whether a later step turns the file into CommonJS. */
  readonly isConverted: boolean;
  /** Whether `crawl` has nothing to do until the tree changes. */
  readonly isCrawled: boolean;
  readonly helpersPackage?: string;
  readonly embedded?: Embedding;
  readonly resolveAlias?: (specifier: string) => string | undefined;
  /** The program's path. With `isStale`, its scope must be worked out anew. */
  crawl(isStale: boolean): NodePath<t.Program>;
  /** An error that shows `at` in a code frame. */
  frame(at: Placed, message: string): Error;
}

/** For a script in a component, which may share its scope with another script and with a template. */
export interface Embedding {
  /** Names that generated code must not declare. */
  readonly usedNames?: Iterable<string>;
  /** Names that are declared around the script, and so are not free in it. */
  readonly declaredNames?: Iterable<string>;
}
