import { sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Plugin } from "rollup";
import { NAME } from "../entry.js";
import { HELPERS_SPECIFIER, OWN_FOLDER, ownSpecifier } from "../source/helpers-package.js";

const CONDITIONS = new Set(["module", "import"]);

/**
 * Resolves the helpers, and what they import, when nothing else has: the project may not list them, and Rollup
 * alone resolves no package.
 */
export function helpersPlugin(): Plugin {
  const name = `${NAME}:helpers`;
  return {
    name,
    resolveId: {
      order: "post",
      async handler(specifier, importer) {
        const isHelpers = HELPERS_SPECIFIER.test(specifier);
        if (!isHelpers && !(importer && this.getModuleInfo(importer)?.meta[name])) return null;
        const { moduleResolve } = await import("import-meta-resolve");
        const from = pathToFileURL(isHelpers ? OWN_FOLDER + sep : importer!);
        const url = moduleResolve(ownSpecifier(specifier), from, CONDITIONS);
        if (url.protocol !== "file:") return null;
        return { id: fileURLToPath(url), moduleSideEffects: false, meta: { [name]: true } };
      },
    },
  };
}
