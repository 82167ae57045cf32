import fs from "node:fs";
import path from "node:path";
import type { Installation } from "../typescript.js";
import type { Compiler, Config } from "./compiler.js";

const DECLARATION_FILE = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/;

/** For files that no config speaks of. */
const DEFAULTS = {
  strict: true,
  target: "esnext",
  module: "preserve",
  jsx: "preserve",
  allowJs: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

export function nearestConfig(folder: string, names = ["tsconfig.json", "jsconfig.json"]): string | undefined {
  const found = names.map((name) => path.join(folder, name)).find(fs.existsSync);
  return found ?? (path.dirname(folder) === folder ? undefined : nearestConfig(path.dirname(folder), names));
}

/** Strict options for the files in `folder`. */
export async function defaultConfig(compiler: Compiler, { version }: Installation, folder: string): Promise<Config> {
  // From TypeScript 6 on, no `@types` package is global unless it is asked for.
  const compilerOptions = version.startsWith("5.") ? DEFAULTS : { ...DEFAULTS, types: ["*"] };
  return { ...(await compiler.readConfig(path.join(folder, "tsconfig.json"), { compilerOptions })), errors: [] };
}

/** Those of `files` that the config takes in. */
export function includedIn({ fileNames }: Config, files: string[]): string[] {
  const included = new Set(fileNames.map((name) => path.resolve(name)));
  return files.filter((file) => included.has(path.resolve(file)));
}

/** The project's own declaration files, which may declare globals and modules for any of its files. */
export function ambientFiles({ fileNames }: Config): string[] {
  return fileNames.filter((name) => DECLARATION_FILE.test(name));
}
