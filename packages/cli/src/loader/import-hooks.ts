import { fileURLToPath, pathToFileURL } from "node:url";
import { ownRequire } from "../own-package.js";
import { findImport } from "../project/find-import.js";
import { isHelper } from "../helpers-package.js";
import type { OtherThread } from "./other-thread.js";
import type { Sources } from "./sources.js";

export interface Context {
  conditions?: Iterable<string>;
  parentURL?: string | undefined;
  importAttributes?: { type?: string | undefined };
}

export interface Loaded {
  format: string;
  source?: string;
  shortCircuit: true;
}

/** Hooks that work on Node's own thread and on the loader's alike, as they only ever return what `next` returns. */
export interface ImportHooks {
  resolve<Result>(specifier: string, context: Context, next: (specifier: string, context: Context) => Result): Result;
  load<Result>(url: string, context: Context, next: (url: string, context: Context) => Result): Result | Loaded;
}

export function importHooks(sources: Sources, requireThread?: OtherThread): ImportHooks {
  /** The source file at `url`, if it is being imported as code. `require` has a hook of its own. */
  function sourceAt(url: string | undefined, { conditions = [] }: Context): string | undefined {
    if (!url?.startsWith("file:") || [...conditions].includes("require")) return undefined;
    const file = fileURLToPath(url);
    return sources.includes(file) ? file : undefined;
  }

  let entry: string | undefined;

  return {
    resolve(specifier, context, next) {
      if (context.parentURL === undefined) entry ??= specifier;
      const importer = sourceAt(context.parentURL, context);
      if (!importer) return next(specifier, context);
      if (isHelper(specifier)) return next(specifier, { ...context, parentURL: pathToFileURL(__filename).href });
      const found = findImport({ specifier, importer, style: "import" }, sources.project);
      return next(found ? pathToFileURL(found.file).href + found.suffix : specifier, context);
    },

    load(url, context, next) {
      const file = context.importAttributes?.type === undefined ? sourceAt(url, context) : undefined;
      if (!file) return next(url, context);
      const { code, format } = sources.load(file);
      // With a `?query`, it is a module of its own, which `require` cannot reach.
      const isRequired = format === "module" && url === pathToFileURL(file).href && requireThread?.take(file) === false;
      if (format === "module" && !isRequired) return { format, source: code, shortCircuit: true };
      const { commonJsFacade } = ownRequire("./loader/commonjs-facade.js") as typeof import("./commonjs-facade.js");
      return { format: "module", source: commonJsFacade(file, sources, url === entry), shortCircuit: true };
    },
  };
}
