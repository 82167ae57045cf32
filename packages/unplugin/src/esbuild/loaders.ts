import { extname } from "node:path";
import { isLanguage, type Language } from "../source/script.js";

const DEFAULTS: Record<string, Language> = {
  ".js": "js",
  ".mjs": "js",
  ".cjs": "js",
  ".jsx": "jsx",
  ".ts": "ts",
  ".mts": "ts",
  ".cts": "ts",
  ".tsx": "tsx",
};

/**
 * What esbuild or Bun takes a file for, if that is a script. The longest extension in their option `loader` decides,
 * so `.raw.js` may be text and `.es6` may be code.
 */
export function languageByLoaders(file: string, loaders: Readonly<Record<string, string>> = {}): Language | undefined {
  const table: Record<string, string> = { ...DEFAULTS, ...loaders };
  const fitting = Object.keys(table).filter((end) => (end ? file.endsWith(end) : !extname(file)));
  const [extension] = fitting.sort((a, b) => b.length - a.length);
  const loader = extension === undefined ? "" : table[extension]!;
  return isLanguage(loader) ? loader : undefined;
}
