import { createRequire } from "node:module";
import path from "node:path";
import { helperSubpath } from "../helpers-package.js";
import { orNothing } from "../input-error.js";
import { findImport } from "../project/find-import.js";
import type { Sources } from "./sources.js";

/** Whether Node can load an ES module and all that it imports with no help from the loader. */
export function isStandardGraph(root: string, sources: Sources): boolean {
  const files = new Set([root]);
  for (const importer of files) {
    const runnable = orNothing(() => sources.load(importer, undefined, { listsImports: true }));
    if (runnable?.code !== undefined) return false;
    // A file that we cannot read is for Node to judge, unless it shows that it is ours.
    if (!runnable && orNothing(() => sources.load(importer)) === undefined) return false;

    for (const { specifier, type = "json" } of runnable?.imports ?? []) {
      if (type !== "json" || helperSubpath(specifier) !== undefined) return false;
      const found = orNothing(() =>
        findImport({ specifier, importer, style: "import", wants: "code" }, sources.project),
      );
      if (found && !found.isExact) return false;
      // A linked package is among the program's own files.
      const file = found?.file ?? orNothing(() => createRequire(importer).resolve(specifier));
      if (file && path.isAbsolute(file) && sources.includes(file)) files.add(file);
    }
  }
  return true;
}
