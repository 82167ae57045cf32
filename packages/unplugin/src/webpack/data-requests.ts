// How the loader has itself called for a data file, with no rule for that file.
import { basename, dirname, relative, resolve } from "node:path";
import { dataTemplate, slashed, typeQuery } from "../source/data-specifier.js";
import type { Host } from "../source/host.js";
import type { Loader } from "./load.js";

export function dataRequests(loader: Loader): Pick<Host, "specifierOf" | "templateOf"> {
  return loader._compiler ? byInlineLoader(loader) : byImporter(loader);
}

export function requestedData({ resourcePath, resourceQuery }: Loader): { file: string; type: string } | undefined {
  const query = new URLSearchParams(resourceQuery);
  const [type, path] = [query.get("demerara"), query.get("file")];
  if (type === null) return undefined;
  return { type, file: path === null ? resourcePath : resolve(dirname(resourcePath), path) };
}

/** The request names this loader, with its options, and bars all others. */
function byInlineLoader({ utils, context, loaders, loaderIndex }: Loader): ReturnType<typeof dataRequests> {
  const prefix = (): string => `!!${utils.contextify(context, loaders[loaderIndex]!.request)}!`;
  // In a request, these characters would end the path.
  const escape = (path: string): string => path.replace(/[#?]/g, "\0$&");
  return {
    specifierOf: (file, type) => prefix() + escape(utils.contextify(context, file)) + typeQuery(type),
    templateOf: (pieces, type) => dataTemplate(pieces.with(0, prefix() + pieces[0]), type),
  };
}

/** Turbopack has no inline loaders. But the importer, with a query, fits the same rule as it did without. */
function byImporter({ resourcePath }: Loader): ReturnType<typeof dataRequests> {
  return {
    specifierOf(file, type) {
      const query = new URLSearchParams({ file: slashed(relative(dirname(resourcePath), file)), demerara: type });
      return `./${basename(resourcePath)}?${query}`;
    },
  };
}
