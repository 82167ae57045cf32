import type { ParserOptions } from "@babel/parser";

/** What the scanner must know of a file's language. */
export interface Dialect {
  jsx: boolean;
  typescript: boolean;
  /** TypeScript or Flow. */
  typed: boolean;
}

export function dialectOf({ plugins = [] }: ParserOptions): Dialect {
  const names = new Set<string>(plugins.map((plugin) => (Array.isArray(plugin) ? plugin[0] : plugin)));
  const typescript = names.has("typescript");
  return { jsx: names.has("jsx"), typescript, typed: typescript || names.has("flow") };
}
