import fs from "node:fs";
import path from "node:path";
import type { PathConditionsMap } from "resolve-pkg-maps" with { "resolution-mode": "require" };
import { ancestors, isFile } from "../file-system.js";
import { catalogueError } from "../input-error.js";
import type { Format } from "./extensions.js";

/** What the nearest package.json says. */
export interface PackageScope {
  file: string;
  type?: Format;
  imports?: PathConditionsMap;
  babel?: unknown;
}

export function findPackageScope(folder: string): PackageScope | undefined {
  const file = ancestors(folder)
    .map((ancestor) => path.join(ancestor, "package.json"))
    .find(isFile);
  if (!file) return undefined;
  try {
    const { type, imports, babel } = JSON.parse(fs.readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
    return { file, type: type === "module" || type === "commonjs" ? type : undefined, imports, babel };
  } catch (error) {
    throw catalogueError({ file }, "unreadable-config", { cause: (error as Error).message });
  }
}
