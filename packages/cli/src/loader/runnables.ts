import { pathToFileURL } from "node:url";
import { Cache, digest } from "../cache/cache.js";
import { toolchainStamp } from "../cache/toolchain-stamp.js";
import type { Compiled } from "../compile/compile.js";
import type { Job } from "../compile/job.js";
import { ownRequire } from "../own-package.js";
import { findAlias } from "../project/find-import.js";
import type { Project } from "../project/project.js";
import { inlineSourceMap } from "../source-map-comment.js";

export interface Runnable extends Pick<Compiled, "format" | "imports" | "warnings"> {
  /** With its source map inline. There is none for a file that Node runs as it is. */
  code?: string;
}

type Order = Pick<Job, "file" | "source" | "settings" | "asCommonJs">;

/** Compiles files for the running Node, through the cache. */
export class Runnables {
  #cache: Cache<Runnable> | undefined;
  #toolchain: string | undefined;

  get(order: Order, project?: Project): Runnable {
    const { file, source, settings, asCommonJs = false } = order;
    const cache = (this.#cache ??= new Cache());
    const slot = JSON.stringify([file, asCommonJs]);
    const key = digest(slot, (this.#toolchain ??= toolchainStamp()), JSON.stringify(settings, nameFunctions), source);
    const cached = cache.read(slot, key);
    if (cached) return cached;

    const { code, map, dataFiles, ...rest } = compileForLoader(order, project);
    const ending = map
      ? inlineSourceMap({ ...map, sources: [pathToFileURL(file).href], sourcesContent: undefined })
      : "";
    // Only a type of the user's own is inlined, and its function may give another value at any time.
    const inlined = dataFiles.filter(({ type }) => Object.hasOwn(settings.presetOptions.types ?? {}, type));
    const runnable = code === source ? rest : { ...rest, code: code + ending + reportToWatchMode(inlined) };
    if (inlined.length === 0) cache.write(slot, key, runnable);
    return runnable;
  }
}

function compileForLoader(order: Order, project: Project | undefined): Compiled {
  const { compile } = ownRequire("./compile/compile.js") as typeof import("../compile/compile.js");
  const { linkData } = ownRequire("./loader/link-data.js") as typeof import("./link-data.js");
  const { file, settings } = order;
  return compile({
    ...order,
    // The loader's hooks read data files, so that they cannot go stale in the cache.
    settings: { ...settings, presetOptions: { ...settings.presetOptions, attributeOutput: "standard" } },
    caller: { name: "demerara-loader" },
    node: process.versions.node,
    resolveAlias: project && ((specifier) => findAlias(specifier, file, project)),
    adjust: (draft, format) => linkData(draft, format, settings.presetOptions),
  });
}

function nameFunctions(_key: string, value: unknown): unknown {
  return typeof value === "function" ? "function" : value;
}

/** `node --watch` follows only what its child names, and the loader's thread has no channel to it. */
function reportToWatchMode(inlined: Compiled["dataFiles"]): string {
  if (!process.env.WATCH_REPORT_DEPENDENCIES || inlined.length === 0) return "";
  const message = JSON.stringify({ "watch:require": inlined.flatMap(({ file }) => file ?? []) });
  return `\n;globalThis.process.send?.(${message});\n`;
}
