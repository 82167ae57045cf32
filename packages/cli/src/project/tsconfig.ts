import path from "node:path";
import type { TsConfigJson } from "get-tsconfig" with { "resolution-mode": "require" };
import { ancestors, isFile } from "../file-system.js";
import { catalogueError } from "../input-error.js";
import { ownRequire } from "../own-package.js";

type Library = typeof import("get-tsconfig", { with: { "resolution-mode": "require" } });

/** The nearest tsconfig.json or jsconfig.json, with what it extends. */
export interface Tsconfig {
  compilerOptions: TsConfigJson.CompilerOptions;
  /** The files that `paths` and `baseUrl` offer for a specifier. */
  aliasesOf(specifier: string): string[];
}

const TSCONFIG_NAMES = ["tsconfig.json", "jsconfig.json"];

export function findTsconfig(folder: string): string | undefined {
  return ancestors(folder)
    .flatMap((ancestor) => TSCONFIG_NAMES.map((name) => path.join(ancestor, name)))
    .find(isFile);
}

export function readTsconfig(file: string): Tsconfig {
  const { createPathsMatcher, parseTsconfig } = ownRequire("get-tsconfig") as Library;
  try {
    const config = parseTsconfig(file);
    return {
      compilerOptions: config.compilerOptions ?? {},
      aliasesOf: createPathsMatcher({ path: file, config }) ?? (() => []),
    };
  } catch (error) {
    throw catalogueError({ file }, "unreadable-config", { cause: (error as Error).message });
  }
}
