import * as t from "@babel/types";
import type { Construct } from "@demerara/syntax";
import { relative } from "node:path";
import type { LoaderContext, RawLoaderDefinitionFunction } from "webpack";
import { slashed } from "../source/data-specifier.js";
import { errorAt } from "../source/located-error.js";
import { tryRead } from "../source/read-script.js";

interface Settings {
  pageExtensions: string[];
}

/** By their path from the project, less the extension. */
const PROXY = /^(?:src\/)?(?:proxy|middleware)$/;
const ROUTE_FILE =
  /^(?:src\/)?(?:pages\/.+|app\/(?:(?!_)[^/]+\/)*(?:page|layout|route|default|(?:global-)?not-found|forbidden|unauthorized|sitemap|robots|manifest|(?:icon|apple-icon|opengraph-image|twitter-image)\d?))$/;

/** Next takes these from the compiled module. Any other export may be a setting that it looks for in the text. */
const READ_WHEN_RUN =
  /^(?:default|metadata|generateMetadata|viewport|generateViewport|GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/;

/**
 * Next parses the files of its routes from disk, past every loader, to find their settings. Turbopack then fails with
 * no word of the cause, and webpack goes on without the settings. This loader refuses such a file.
 */
const guard: RawLoaderDefinitionFunction<Settings> = function (content, map) {
  this.callback(refusalOf(this, content), content, map);
};

function refusalOf(loader: LoaderContext<Settings>, content: Buffer): Error | null {
  const { resourcePath: file, rootContext } = loader;
  const path = slashed(relative(rootContext, file));
  const ends = loader.getOptions().pageExtensions.filter((extension) => path.endsWith(`.${extension}`));
  const names = ends.map((extension) => path.slice(0, -extension.length - 1));
  const isProxy = names.some((name) => PROXY.test(name));
  if (!isProxy && !names.some((name) => ROUTE_FILE.test(name))) return null;

  const source = new TextDecoder().decode(content);
  const { ast, carrier } = tryRead(source, { file }) ?? {};
  const construct = carrier?.constructs.find((one) => isUnreadable(one, file));
  const isWebpack = loader._compiler !== undefined;
  if (!construct || (isWebpack && !isProxy && !mayHaveSettings(ast!.program))) return null;
  return Object.assign(errorAt(file, source, construct.start, "raw-file"), { hideStack: true, stack: "" });
}

/** A setting is a literal, so it does no harm that Next reads TypeScript's `a !in b` as `a! in b`. */
function isUnreadable({ kind }: Construct, file: string): boolean {
  return kind !== "negation" || !/\.tsx?$/.test(file);
}

function mayHaveSettings({ body }: t.Program): boolean {
  return body.some((node) => {
    if (!t.isExportNamedDeclaration(node) || node.exportKind === "type") return false;
    const declared = node.declaration ? Object.keys(t.getOuterBindingIdentifiers(node.declaration)) : [];
    const listed = node.specifiers.map(({ exported }) => (t.isIdentifier(exported) ? exported.name : exported.value));
    return [...declared, ...listed].some((name) => !READ_WHEN_RUN.test(name));
  });
}

export = Object.assign(guard, { raw: true as const });
