import type { Options } from "@demerara/lowering";
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { isComponent } from "../components/outline.js";
import { refuseIfLowered } from "../components/refuse-component.js";
import { NAME } from "../entry.js";
import { dataModule, isDataType } from "../source/data-module.js";
import { HELPERS_SPECIFIER, OWN_FOLDER, ownSpecifier } from "../source/helpers-package.js";
import type { Host, Place, Resolution } from "../source/host.js";
import { throughOwnMap, withInlineMap } from "../source/input-source-map.js";
import { lowerScript } from "../source/lower-script.js";
import { languageByLoaders } from "./loaders.js";

const RESOLVING_HELPERS = Symbol("resolving the helpers");

export function esbuildPlugin(options: Options): Plugin {
  return {
    name: NAME,
    setup(build) {
      build.onResolve({ filter: HELPERS_SPECIFIER }, async ({ path, pluginData, kind, importer, resolveDir }) => {
        if (pluginData === RESOLVING_HELPERS) return undefined;
        const settings = { kind, importer, pluginData: RESOLVING_HELPERS };
        const { errors } = await build.resolve(path, { ...settings, resolveDir });
        return errors.length > 0
          ? build.resolve(ownSpecifier(path), { ...settings, resolveDir: OWN_FOLDER })
          : undefined;
      });

      // To esbuild, a file with other attributes is another module, so no specifier needs rewriting.
      build.onLoad({ filter: /./, namespace: "file" }, (loading) =>
        load(loading, options, build).catch((error: Error) => ({
          errors: [messageOf(error, loading.path)],
          watchFiles: [loading.path],
        })),
      );
    },
  };
}

async function load(loading: OnLoadArgs, options: Options, build: PluginBuild): Promise<OnLoadResult | undefined> {
  const { path: file, with: attributes } = loading;
  const { absWorkingDir: root = process.cwd(), loader: loaders, sourcemap } = build.initialOptions;
  if (isDataType(attributes.type, options)) {
    return { contents: dataModule(file, attributes.type, options, root), loader: "js", watchFiles: [file] };
  }
  if (attributes.type !== undefined) return undefined;
  const language = languageByLoaders(file, loaders);
  if (!language) {
    const isCompiled = isComponent(file) && !loaders?.[extname(file)];
    return isCompiled ? refuseIfLowered({ file, options }, root, "esbuild") : undefined;
  }

  const notes = { watchFiles: [] as string[], warnings: [] as PartialMessage[] };
  const host: Host = {
    root,
    resolve: (specifier, type) => resolve(build, specifier, type, file),
    watch: (other) => notes.watchFiles.push(other),
    warn: (warning) => notes.warnings.push(messageOf(warning, file)),
  };
  const lowered = await lowerScript(readFileSync(file, "utf8"), { file, options, language }, host);
  if (!lowered) return notes;
  const contents = sourcemap ? withInlineMap(throughOwnMap(lowered, file, host)) : lowered.code;
  return { contents, loader: "default", ...notes };
}

async function resolve(build: PluginBuild, specifier: string, type: string, importer: string): Promise<Resolution> {
  if (!build.initialOptions.bundle) return "external";
  const from = { importer, resolveDir: dirname(importer), with: { type } };
  const found = await build.resolve(specifier, { ...from, kind: "import-statement" });
  if (found.errors.length > 0) return "missing";
  return found.external || found.namespace !== "file" ? "external" : { file: found.path };
}

function messageOf({ message, loc }: { message: string; loc?: Place }, file: string): PartialMessage {
  return { text: message, location: loc && { file, line: loc.line, column: loc.column } };
}
