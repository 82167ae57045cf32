import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { PluginContext } from "rollup";
import { dataSpecifier } from "../source/data-specifier.js";
import { describeWarning, type Host } from "../source/host.js";
import { withoutQuery } from "./ids.js";

/** How Vite differs from Rollup. */
export interface Variant extends Pick<Host, "templateOf"> {
  /** The folder that module ids are relative to. */
  root(): string;
  /** What to ask the resolver for, to get a data file as it is on disk. */
  requestOf?(specifier: string): string;
  /** What an import of a package that is not found becomes. */
  readonly unresolvedPackage: "external" | "missing";
}

export interface Context extends Pick<PluginContext, "addWatchFile" | "warn"> {
  resolve(
    specifier: string,
    importer: string,
    options: { attributes: Record<string, string> },
  ): Promise<{ id: string; external?: unknown } | null>;
}

export function rollupHost(context: Context, id: string, variant: Variant): Host {
  const importer = withoutQuery(id);
  return {
    bundler: "rollup",
    root: variant.root(),
    async resolve(specifier, type) {
      const request = variant.requestOf?.(specifier) ?? specifier;
      // Vite throws, where Rollup gives null, for a path that a package does not export.
      const found = await context.resolve(request, id, { attributes: { type } }).catch(() => null);
      if (!found) return specifier.startsWith(".") ? "missing" : variant.unresolvedPackage;
      const file = withoutQuery(found.id);
      return !found.external && isAbsolute(file) ? { file } : "external";
    },
    specifierOf: (file, type) => dataSpecifier(importer, file, type),
    templateOf: variant.templateOf,
    watch: (file) => existsSync(file) && context.addWatchFile(file),
    warn: (warning) => context.warn({ message: describeWarning(importer, warning), id }),
  };
}
