import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { Cache, digest } from "../cache/cache.js";
import { toolchainStamp } from "../cache/toolchain-stamp.js";
import type { Compiled, Job } from "../compile/compile.js";
import type { DataFile } from "../compile/lower.js";
import { isFile } from "../file-system.js";
import { HELPERS } from "../helpers-package.js";
import { ownRequire } from "../own-package.js";
import { sourceKind, type Format } from "../project/extensions.js";
import { Project } from "../project/project.js";
import { inlineSourceMap } from "../source-map-comment.js";

export interface Runnable {
  /** With its source map inline. */
  code: string;
  format: Format;
}

// In a checkout or a linked install, no node_modules in the path tells that these are compiled already.
const OWN_FOLDERS = ["..", HELPERS].map((name) => path.dirname(ownRequire.resolve(`${name}/package.json`)) + path.sep);

/** The program's own files, compiled on demand. */
export class Sources {
  readonly project = new Project();
  readonly #cache = new Cache<Runnable>();
  readonly #toolchains = new Map<NodeJS.Require, string>();
  #compiling = false;

  /** Whether the file is the loader's to compile. The compiler's own, which load during a compile, never are. */
  includes(file: string): boolean {
    if (this.#compiling || OWN_FOLDERS.some((folder) => file.startsWith(folder))) return false;
    const inPackage = file.includes(`${path.sep}node_modules${path.sep}`);
    // A script with a `#!` line often has no extension.
    if (path.extname(file) === "") return !inPackage && !file.endsWith(path.sep);
    return sourceKind(file) !== undefined && !(inPackage && /\.[cm]?js$/.test(file));
  }

  load(file: string, { asCommonJs = false } = {}): Runnable {
    this.#compiling = true;
    try {
      const { presetOptions, ...rest } = this.project.settings(file);
      // Data that is read at run time cannot go stale in the cache.
      const settings = { ...rest, presetOptions: { ...presetOptions, attributeOutput: "load" } };
      const babelRequire = this.project.babel(path.dirname(file));
      const node = process.versions.node;
      return this.#fromCache({ file, bytes: fs.readFileSync(file), settings, babelRequire, node, asCommonJs });
    } finally {
      this.#compiling = false;
    }
  }

  #fromCache(job: Job): Runnable {
    const { file, bytes, settings, babelRequire, asCommonJs } = job;
    const slot = JSON.stringify([file, asCommonJs]);
    const key = digest(slot, this.#toolchain(babelRequire), JSON.stringify(settings, nameFunctions), bytes);
    const cached = this.#cache.read(slot, key);
    if (cached) return cached;

    const { compile } = ownRequire("./compile/compile.js") as typeof import("../compile/compile.js");
    const compiled = compile(job);
    const runnable = toRunnable(compiled, file);
    if (compiled.dataFiles.every(isReadAtRunTime)) this.#cache.write(slot, key, runnable);
    return runnable;
  }

  #toolchain(babelRequire: NodeJS.Require): string {
    if (!this.#toolchains.has(babelRequire)) this.#toolchains.set(babelRequire, toolchainStamp(babelRequire));
    return this.#toolchains.get(babelRequire)!;
  }
}

/** Not so for a type of the user's own, whose value is always inlined, or for a file that was not found. */
function isReadAtRunTime({ output, file }: DataFile): boolean {
  return output === "load" && file !== undefined && isFile(file);
}

function nameFunctions(_key: string, value: unknown): unknown {
  return typeof value === "function" ? "function" : value;
}

function toRunnable({ code, map, format }: Compiled, file: string): Runnable {
  const sources = [pathToFileURL(file).href];
  // Node reads the source from its file when it has a line to show.
  return { code: code + inlineSourceMap({ ...map, sources, sourcesContent: undefined }), format };
}
