import type { Options } from "@demerara/lowering";
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { readFile } from "node:fs/promises";
import { dirname } from "node:path";
import { dataModule, isDataType } from "./data-module.js";
import { defineEntry, NAME } from "./entry.js";
import { HELPERS_SPECIFIER, OWN_FOLDER } from "./helpers-package.js";
import type { Host } from "./host.js";
import { lowerSource } from "./lower-source.js";
import { SOURCE_NAME } from "./source-files.js";

const RESOLVING_HELPERS = Symbol("resolving the helpers");

export = defineEntry((options): Plugin => ({
  name: NAME,
  setup(build) {
    build.onResolve({ filter: HELPERS_SPECIFIER }, async ({ path, pluginData, kind, importer, resolveDir }) => {
      if (pluginData === RESOLVING_HELPERS) return undefined;
      const settings = { kind, importer, pluginData: RESOLVING_HELPERS };
      const { errors } = await build.resolve(path, { ...settings, resolveDir });
      return errors.length > 0 ? build.resolve(path, { ...settings, resolveDir: OWN_FOLDER }) : undefined;
    });

    // To esbuild, a file with other attributes is another module, so no specifier needs rewriting.
    build.onLoad({ filter: /./, namespace: "file" }, async (loading) => {
      const { path, with: attributes } = loading;
      try {
        if (!isDataType(attributes.type, options)) return await loadSource(loading, options, build);
        return {
          contents: dataModule(path, attributes.type, options, rootOf(build)),
          loader: "js",
          watchFiles: [path],
        };
      } catch (error) {
        return { errors: [messageOf(error as Error, path)], watchFiles: [path] };
      }
    });
  },
}));

async function loadSource(
  { path, with: attributes }: OnLoadArgs,
  options: Options,
  build: PluginBuild,
): Promise<OnLoadResult | undefined> {
  if (!SOURCE_NAME.test(path) || attributes.type !== undefined) return undefined;
  const watchFiles: string[] = [];
  const host: Host = {
    bundler: "esbuild",
    root: rootOf(build),
    async resolve(specifier, type) {
      if (!build.initialOptions.bundle) return "external";
      const from = { importer: path, resolveDir: dirname(path), with: { type } };
      const found = await build.resolve(specifier, { ...from, kind: "import-statement" });
      if (found.errors.length > 0) return "missing";
      return found.external || found.namespace !== "file" ? "external" : { file: found.path };
    },
    watch: (file) => watchFiles.push(file),
  };
  const lowered = await lowerSource(await readFile(path, "utf8"), path, options, host);
  if (!lowered) return watchFiles.length > 0 ? { watchFiles } : undefined;
  const map = Buffer.from(JSON.stringify(lowered.map)).toString("base64");
  const contents = `${lowered.code}\n//# sourceMappingURL=data:application/json;base64,${map}\n`;
  return { contents, loader: "default", watchFiles };
}

function rootOf({ initialOptions }: PluginBuild): string {
  return initialOptions.absWorkingDir ?? process.cwd();
}

function messageOf({ message, loc }: Error & { loc?: { line: number; column: number } }, file: string): PartialMessage {
  return { text: message, location: loc && { file, line: loc.line, column: loc.column } };
}
