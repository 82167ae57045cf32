import path from "node:path";

export type Format = "module" | "commonjs";

export interface SourceKind {
  typescript: boolean;
  jsx: boolean;
  /** Set where the extension alone decides it. */
  format?: Format;
  /** The extension of the compiled file. */
  output: string;
}

export const JAVASCRIPT: SourceKind = { typescript: false, jsx: true, output: ".js" };

const KINDS = new Map<string, SourceKind>([
  [".js", JAVASCRIPT],
  [".mjs", { typescript: false, jsx: true, format: "module", output: ".mjs" }],
  [".cjs", { typescript: false, jsx: true, format: "commonjs", output: ".cjs" }],
  [".ts", { typescript: true, jsx: false, output: ".js" }],
  [".tsx", { typescript: true, jsx: true, output: ".js" }],
  [".jsx", JAVASCRIPT],
  [".mts", { typescript: true, jsx: false, format: "module", output: ".mjs" }],
  [".cts", { typescript: true, jsx: false, format: "commonjs", output: ".cjs" }],
]);

/** Nothing for a file that is not compiled: data, assets and type declarations. */
export function sourceKind(file: string): SourceKind | undefined {
  return isDeclaration(file) ? undefined : KINDS.get(path.extname(file).toLowerCase());
}

export function isDeclaration(file: string): boolean {
  return /\.d\.[cm]?ts$/i.test(file);
}

export function outputName(file: string): string {
  const kind = sourceKind(file);
  return kind ? withExtension(file, kind.output) : file;
}

/** The other files that compile to this name: `a.ts`, `a.tsx` and `a.jsx` for `a.js`. */
export function sourcesOf(output: string): string[] {
  const wanted = path.extname(output);
  return [...KINDS]
    .filter(([extension, kind]) => kind.output === wanted && extension !== wanted)
    .map(([extension]) => withExtension(output, extension));
}

function withExtension(file: string, extension: string): string {
  return file.slice(0, -path.extname(file).length) + extension;
}
