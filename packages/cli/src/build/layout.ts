import fs from "node:fs";
import path from "node:path";
import { realPath, statOf } from "../file-system.js";
import { outputName } from "../project/extensions.js";

/** Where a build reads and writes. All are real, absolute paths. */
export interface Layout {
  /** A folder, or one file. */
  source: string;
  /** The folder that `outDir` mirrors. */
  root: string;
  outDir: string;
}

export interface Listing {
  files: string[];
  /** The message for each folder that could not be listed. */
  errors: string[];
}

export function outputOf(file: string, { root, outDir }: Layout): string {
  return path.join(outDir, outputName(path.relative(root, file)));
}

/** Every file under the source, but for hidden ones, node_modules and the output. */
export function listSources({ source, outDir }: Layout): Listing {
  const listing: Listing = { files: [], errors: [] };

  function visit(entry: string, above: string[]): void {
    const stats = statOf(entry);
    if (stats?.isFile()) listing.files.push(entry);
    if (!stats?.isDirectory()) return;
    try {
      const real = realPath(entry);
      // A link to a folder above it would lead round and round.
      if (real === outDir || above.includes(real)) return;
      const names = fs.readdirSync(entry).filter((name) => !name.startsWith(".") && name !== "node_modules");
      for (const name of names.sort()) visit(path.join(entry, name), [...above, real]);
    } catch (error) {
      listing.errors.push((error as Error).message);
    }
  }

  visit(source, []);
  return listing;
}
