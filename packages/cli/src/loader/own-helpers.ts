import path from "node:path";
import type { PathConditionsMap } from "resolve-pkg-maps" with { "resolution-mode": "require" };
import { helperSubpath } from "../helpers-package.js";
import { ownRequire } from "../own-package.js";

type PackageMaps = typeof import("resolve-pkg-maps", { with: { "resolution-mode": "require" } });

const MANIFEST = require.resolve("@demerara/helpers/package.json");

export const HELPERS_FOLDER = path.dirname(MANIFEST);

/** The file for a specifier of the helpers, from the copy that came with the loader: the project may have none. */
export function findOwnHelper(specifier: string, style: "import" | "require"): string | undefined {
  const subpath = helperSubpath(specifier);
  if (subpath === undefined) return undefined;
  const { resolveExports } = ownRequire("resolve-pkg-maps") as PackageMaps;
  const manifest = ownRequire(MANIFEST) as { exports: PathConditionsMap };
  try {
    return path.join(HELPERS_FOLDER, resolveExports(manifest.exports, subpath, ["node", style])[0]!);
  } catch {
    return undefined; // Node says that there is no such module.
  }
}
