import type { Options } from "@demerara/lowering";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, relative, resolve } from "node:path";
import type { Plugin, ResolveIdResult, SourceMapInput } from "rollup";
import { isAstro, refuseNegation } from "../components/astro.js";
import { isComponent } from "../components/outline.js";
import { NAME } from "../entry.js";
import { dataModule, isDataType } from "../source/data-module.js";
import { slashed, splitTypeQuery, TYPE_QUERY } from "../source/data-specifier.js";
import { isLanguage } from "../source/script.js";
import { lowerSource } from "../source/lower-source.js";
import { rollupHost, type Variant } from "./host.js";
import { sourceFile, withoutQuery } from "./ids.js";

export const DATA_ID = "\0demerara/";

/** The plugin for Rollup, and for Vite and Rolldown, which have the same hooks. */
export function rollupPlugin(options: Options, variant: Variant): Plugin {
  return {
    name: NAME,

    transform: {
      order: "pre",
      async handler(source, id, details?: object) {
        // Rolldown tells what it takes the module for. Its option `moduleTypes` may make a script text.
        const { moduleType = "js" } = (details ?? {}) as { moduleType?: string };
        if (isAstro(id) && existsSync(id)) refuseNegation({ file: id, options });
        const file = sourceFile(id);
        if (!file || !isLanguage(moduleType)) return null;
        const language = moduleType.startsWith("ts") ? moduleType : undefined;
        const lowered = await lowerSource(source, { file, options, language }, rollupHost(this, id, variant));
        return lowered ? { code: lowered.code, map: lowered.map as SourceMapInput } : null;
      },
    },

    resolveId: {
      order: "pre",
      filter: { id: TYPE_QUERY },
      handler(specifier, importer): ResolveIdResult {
        const data = splitTypeQuery(specifier);
        // Only source may name a data file. A request to the dev server has no importer of that kind.
        if (!data || !importer || !(sourceFile(importer) || isComponent(withoutQuery(importer)))) return null;
        const { type } = data;
        const file = resolve(dirname(withoutQuery(importer)), data.path);
        return isDataType(type, options) ? { id: dataId(file, type, variant), meta: { [NAME]: { file, type } } } : null;
      },
    },

    // It has no filter, as in Rollup 5 none matches an id that starts with NUL.
    load: {
      order: "pre",
      handler(id) {
        const data = id.startsWith(DATA_ID) && (this.getModuleInfo(id)?.meta[NAME] as { file: string; type: string });
        if (!data) return null;
        this.addWatchFile(data.file);
        return { code: dataModule(data.file, data.type, options, variant.root()), map: { mappings: "" } };
      },
    },
  };
}

/** Other plugins leave an id that starts with NUL alone. It shows in URLs and chunk names, so it holds no path. */
function dataId(file: string, type: string, variant: Variant): string {
  const hash = createHash("sha256").update(`${type}\0${slashed(relative(variant.root(), file))}`);
  return `${DATA_ID}${hash.digest("hex").slice(0, 16)}/${basename(file).replace(/[^\w-]/g, "_")}.js`;
}
