/** Where a specifier leads: to a file, to something that the host deals with itself, or nowhere. */
export type Resolution = { readonly file: string } | "external" | "missing";

/** What lowering one file needs of the bundler. */
export interface Host {
  readonly bundler: "webpack" | "rollup" | "esbuild";
  /** The project's folder. Paths in options start from it, and so does the name of a data file outside any package. */
  readonly root: string;
  /** Resolves a specifier of this file, with the project's aliases and externals. */
  resolve(specifier: string, type: string): Promise<Resolution>;
  /** The specifier that gives a data file as a module. A host that tells its plugins of attributes needs none. */
  specifierOf?(file: string, type: string): string;
  /** The same for a template, on a host that bundles every file that one may match. */
  templateOf?(pieces: readonly string[], type: string): readonly string[];
  /** Has this file lowered again when another changes. */
  watch(file: string): void;
}
