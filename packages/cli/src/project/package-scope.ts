import path from "node:path";
import type { PathConditionsMap } from "resolve-pkg-maps" with { "resolution-mode": "require" };
import { ancestors, isFile, readFile } from "../file-system.js";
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
  const folders = ancestors(folder);
  const limit = folders.findIndex((ancestor) => path.basename(ancestor) === "node_modules");
  const file = (limit === -1 ? folders : folders.slice(0, limit))
    .map((ancestor) => path.join(ancestor, "package.json"))
    .find(isFile);
  if (!file) return undefined;
  try {
    const { type, imports, babel } = JSON.parse(String(readFile(file)).replace(/^\uFEFF/, ""));
    return { file, type: type === "module" || type === "commonjs" ? type : undefined, imports, babel };
  } catch (error) {
    throw catalogueError({ file }, "unreadable-config", { cause: (error as Error).message });
  }
}
