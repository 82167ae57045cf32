/** Where a specifier leads: to a file, to something that the host deals with itself, or nowhere. */
export type Resolution = { readonly file: string } | "external" | "missing";

/** The line counts from 1 and the column from 0, as in Babel, Rollup and esbuild. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Warning {
  readonly message: string;
  readonly loc: Place;
}

/** What lowering one file needs of the bundler. Only Bun's resolver answers at once. */
export interface Host<Answer = Promise<Resolution>> {
  /** Named where the lowering must know: Rollup has no `require`, and Bun has attributes of its own. */
  readonly bundler?: "rollup" | "bun";
  /** The project's folder. Paths in options start from it, and so does the name of a data file outside any package. */
  readonly root: string;
  /** Resolves a specifier of this file, with the project's aliases and externals. */
  resolve(specifier: string, type: string): Answer;
  /** The specifier that gives a data file as a module. A host that tells its plugins of attributes needs none. */
  specifierOf?(file: string, type: string): string;
  /** The same for a template, on a host that finds the files that one may match. */
  templateOf?(pieces: readonly string[], type: string): readonly string[];
  /** For a host that cannot find them: the plugin lists them, and tells it in which folder it has looked. */
  watchFolder?(folder: string): void;
  /** Has this file lowered again when another changes. */
  watch(file: string): void;
  warn(warning: Warning): void;
}

/** For a host that takes a warning as text alone. */
export function describeWarning(file: string, { message, loc }: Warning): string {
  return `${file}:${loc.line}:${loc.column + 1}: ${message}`;
}
