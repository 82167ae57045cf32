import type { TransformCaller } from "@babel/core";
import type { Embedding, Options } from "@demerara/lowering";

export type Language = "js" | "jsx" | "ts" | "tsx" | "flow";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

/** How a text is read. */
export interface ReadSettings {
  readonly filename?: string;
  /** The default goes by the file's extension and its `@flow` pragma. */
  readonly language?: Language;
  /** The default is `"unambiguous"`. Only a `"module"` may not `return` at its top level. */
  readonly sourceType?: "module" | "script" | "unambiguous";
  /** The dialect to try first. */
  readonly decorators?: "standard" | "legacy";
  /** Leaves to the host the errors that are not about a construct, wherever that can be done. */
  readonly lenient?: boolean;
  /** For a script in a component. It is an ES module, and gets nothing at its top level but what stands for imports. */
  readonly embedded?: Embedding;
}

export interface Settings extends ReadSettings {
  readonly filename: string;
  /** Where relative paths in `options` start. */
  readonly cwd?: string;
  /** The preset's options. */
  readonly options?: Partial<Options>;
  /** As Babel's: it decides `attributeOutput: "auto"`, and whether a file with no sign of either is an ES module. */
  readonly caller?: TransformCaller;
  /** The map from the text to its own sources, or that map's JSON. */
  readonly inputSourceMap?: object | string;
  /** What generated imports name in place of `@demerara/helpers`. */
  readonly helpersPackage?: string;
  /** The file that a specifier means, if it is one of the project's aliases. */
  readonly resolveAlias?: (specifier: string) => string | undefined;
  /** Reads the text even if it shows no sign of a construct. */
  readonly always?: boolean;
}
