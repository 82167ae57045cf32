import type { ParserOptions } from "@babel/core";
import { mayHaveSyntax } from "@demerara/syntax";

export const SOURCE_NAME = /\.(?:[cm]?[jt]s|[jt]sx)$/;

const ATTRIBUTES = /["']\s*(?:with|assert)\s*(?:[{<]|type\s*:)/;
const IMPORT_OPTIONS = /\bimport\s*\((?:[^()]|\([^()]*\)){0,500}?\b(?:with|assert)["']?\s*:/;
const BUILT_IN_SPECIFIER = /["'`](?:js|std):[\w$]/;
const GLOBAL_NAME = /(?<![\w$])(?:Record(?!<)|Tuple|BuiltInModule)(?![\w$])/;

/** A dependency is published as standard JavaScript, and its free names are its own business. */
export function isDependency(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/** The quick look: false for a file that can go to the host unparsed. */
export function mayNeedLowering(source: string, file: string): boolean {
  if ([ATTRIBUTES, IMPORT_OPTIONS, BUILT_IN_SPECIFIER].some((sign) => sign.test(source))) return true;
  if (isDependency(file)) return false;
  return GLOBAL_NAME.test(source) || mayHaveSyntax(source, { plugins: hostSyntax(source, file) });
}

/** Lets Babel read, and print unchanged, the syntax that is the host's to compile. */
export function hostSyntax(source: string, file: string): NonNullable<ParserOptions["plugins"]> {
  const plugins: ParserOptions["plugins"] = [
    // Only the older dialect has decorators on parameters, and only the newer has them after `export`.
    /\bexport\s+(?:default\s+)?@/.test(source) ? "decorators" : "decorators-legacy",
    "decoratorAutoAccessors",
    "deferredImportEvaluation",
    "explicitResourceManagement",
    "sourcePhaseImports",
  ];
  if (/\.[cm]?ts$/.test(file)) return [...plugins, "typescript"];
  if (file.endsWith(".tsx")) return [...plugins, "typescript", "jsx"];
  return source.includes("@flow") ? [...plugins, "flow", "jsx"] : [...plugins, "jsx"];
}
