import type { Options } from "@demerara/lowering";
import type { EncodedSourceMap } from "@jridgewell/gen-mapping";

export const SOURCE_NAME = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export type Language = "js" | "jsx" | "ts" | "tsx";

/** A file, or a block of one, that is to be lowered. */
export interface Script {
  readonly file: string;
  readonly options: Options;
  /** What the host takes it for, where its name does not tell. */
  readonly language?: Language;
  /** For a block of a component: the names that the rest of the file uses, and those that it declares. */
  readonly embedded?: { readonly usedNames: Iterable<string>; readonly declaredNames: Iterable<string> };
}

export interface Lowered {
  readonly code: string;
  readonly map: EncodedSourceMap;
}

export function isLanguage(name: string): name is Language {
  return /^[jt]sx?$/.test(name);
}
