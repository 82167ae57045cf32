import type { Options } from "@demerara/lowering";
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, relative, resolve } from "node:path";
import type { Plugin, PluginContext, ResolveIdResult } from "rollup";
import { dataModule, isDataType } from "./data-module.js";
import { NAME } from "./entry.js";
import type { Host, Resolution } from "./host.js";
import { lowerSource } from "./lower-source.js";
import { sourceFile, withoutQuery } from "./rollup-ids.js";

/** How Vite differs from Rollup. */
export interface Variant extends Pick<Host, "templateOf"> {
  /** The folder that module ids are relative to. */
  root(): string;
  /** What to ask the resolver for, to get a data file as it is on disk. */
  requestOf?(specifier: string): string;
  /** What an import of a package that is not found becomes. */
  readonly unresolvedPackage: "external" | "missing";
}

const DATA_SPECIFIER = /\?demerara=([^?&]+)$/;
const DATA_ID = /^\0demerara\//;

/** The type travels in the specifier: Vite hides attributes from plugins, and Rollup allows one set for a specifier. */
export function typeQuery(type: string): string {
  return `?demerara=${encodeURIComponent(type)}`;
}

/** The plugin for Rollup, and for Vite and Rolldown, which have the same hooks. */
export function rollupPlugin(options: Options, variant: Variant): Plugin {
  return {
    name: NAME,

    transform: {
      order: "pre",
      async handler(source, id) {
        const file = sourceFile(id);
        if (!file) return null;
        const lowered = await lowerSource(source, file, options, {
          bundler: "rollup",
          root: variant.root(),
          resolve: (specifier, type) => resolveData(this, specifier, type, id, variant),
          specifierOf: (data, type) => `./${slashed(relative(dirname(file), data))}${typeQuery(type)}`,
          templateOf: variant.templateOf,
          watch: (other) => existsSync(other) && this.addWatchFile(other),
        });
        return lowered ? { code: lowered.code, map: lowered.map } : null;
      },
    },

    resolveId: {
      order: "pre",
      filter: { id: DATA_SPECIFIER },
      handler(specifier, importer): ResolveIdResult {
        const query = DATA_SPECIFIER.exec(specifier);
        // Only source may name a data file. A request to the dev server has no importer of that kind.
        const from = importer && sourceFile(importer);
        if (!query || !from) return null;
        const file = resolve(dirname(from), specifier.slice(0, query.index));
        const type = decodeURIComponent(query[1]!);
        return isDataType(type, options) ? { id: dataId(file, type, variant), meta: { [NAME]: { file, type } } } : null;
      },
    },

    load: {
      order: "pre",
      filter: { id: DATA_ID },
      handler(id) {
        const data = DATA_ID.test(id) && (this.getModuleInfo(id)?.meta[NAME] as { file: string; type: string });
        if (!data) return null;
        this.addWatchFile(data.file);
        return { code: dataModule(data.file, data.type, options, variant.root()), map: { mappings: "" } };
      },
    },
  };
}

async function resolveData(
  context: PluginContext,
  specifier: string,
  type: string,
  importer: string,
  variant: Variant,
): Promise<Resolution> {
  const request = variant.requestOf?.(specifier) ?? specifier;
  // Vite throws, where Rollup gives null, for a path that a package does not export.
  const found = await context.resolve(request, importer, { attributes: { type } }).catch(() => null);
  if (!found) return specifier.startsWith(".") ? "missing" : variant.unresolvedPackage;
  const file = withoutQuery(found.id);
  return !found.external && isAbsolute(file) ? { file } : "external";
}

/** Other plugins leave an id that starts with NUL alone. It shows in URLs and chunk names, so it holds no path. */
function dataId(file: string, type: string, variant: Variant): string {
  const hash = createHash("sha256").update(`${type}\0${slashed(relative(variant.root(), file))}`);
  return `\0demerara/${hash.digest("hex").slice(0, 16)}/${basename(file).replace(/[^\w-]/g, "_")}.js`;
}

function slashed(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}
