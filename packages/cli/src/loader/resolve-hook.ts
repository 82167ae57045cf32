import { fileURLToPath, pathToFileURL } from "node:url";
import { readFile } from "../file-system.js";
import { markAsInputError, orNothing } from "../input-error.js";
import { sourceKind } from "../project/extensions.js";
import { findImport, type Request } from "../project/find-import.js";
import { type Context, type Hook, isRequire, type Resolved } from "./hooks.js";
import { findOwnHelper } from "./own-helpers.js";
import type { Sources } from "./sources.js";
import { withoutTypeMark } from "./typed-specifiers.js";

/** Adds TypeScript's ways to name a file. From JavaScript, they are tried only where Node finds nothing. */
export function resolveHook(sources: Sources): Hook<Resolved> {
  function importerOf({ parentURL }: Context): string | undefined {
    const file = parentURL?.startsWith("file:") ? fileURLToPath(parentURL) : undefined;
    return file && sources.includes(file) ? file : undefined;
  }

  function ownAnswer(specifier: string, importer: string, { importAttributes }: Context): string | undefined {
    const request: Request = { specifier, importer, style: "import", wants: importAttributes?.type ? "data" : "code" };
    let found = findImport(request, sources.project);
    if (found && !found.isExact && request.wants === "code" && asksForUrl(request)) {
      found = findImport({ ...request, wants: "url" }, sources.project);
    }
    return found && !found.isExact ? pathToFileURL(found.file).href + found.suffix : undefined;
  }

  return function* (given, context, next) {
    const specifier = withoutTypeMark(given);
    if (isRequire(context)) return yield next(specifier, context);
    if (context.parentURL === undefined) {
      const entry = yield next(specifier, context);
      sources.entry ??= entry.url;
      return entry;
    }
    const importer = importerOf(context);
    if (!importer) return yield next(specifier, context);
    const helper = findOwnHelper(specifier, "import");
    if (helper) return yield next(pathToFileURL(helper).href, context);

    const comesFirst = sourceKind(importer)?.typescript;
    try {
      return yield next((comesFirst && ownAnswer(specifier, importer, context)) || specifier, context);
    } catch (error) {
      const other = comesFirst ? undefined : orNothing(() => ownAnswer(specifier, importer, context));
      if (other) return yield next(other, context);
      throw context.importAttributes?.type ? markAsInputError(error) : error;
    }
  };
}

const CALLS = /\bimport(\.meta\.resolve)?\s*\(\s*(?:(["'`])([^"'`]*)\2\s*[,)])?|\b(?:from|import)\s*["']([^"']*)/g;

/** Node gives a hook no way to tell `import.meta.resolve` from an import, so the importer's text has to. */
function asksForUrl({ specifier, importer }: Request): boolean {
  const text = readFile(importer)?.toString() ?? "";
  if (!text.includes("import.meta.resolve")) return false;
  const calls = [...text.matchAll(CALLS)].map(([, resolves, , argument, source]) => {
    const literal = argument ?? source;
    return { resolves, literal: literal?.includes("${") ? undefined : literal };
  });
  const named = calls.filter(({ literal }) => literal === specifier);
  const candidates = named.length > 0 ? named : calls.filter(({ literal }) => literal === undefined);
  return candidates.every(({ resolves }) => resolves);
}
