import { createRequire } from "node:module";
import path from "node:path";
import { orNothing } from "../input-error.js";
import { ownRequire } from "../own-package.js";

type BabelCore = typeof import("@babel/core");

/** The published types lack this function's synchronous name, which Babel 8 insists on. */
export type Babel = BabelCore & { loadPartialConfigSync: BabelCore["loadPartialConfig"] };

/** A `require` that gives the project's own Babel, or the one installed with Demerara if it has none or an old one. */
export function findBabel(folder: string): NodeJS.Require {
  const projectRequire = createRequire(path.join(folder, "package.json"));
  try {
    const [major, minor] = projectRequire("@babel/core/package.json").version.split(".").map(Number);
    return major === 8 || (major === 7 && minor >= 26) ? projectRequire : ownRequire;
  } catch {
    return ownRequire;
  }
}

export function hasBabel8(folder: string): boolean {
  return orNothing(() => findBabel(folder)("@babel/core/package.json").version.startsWith("8.")) ?? false;
}
