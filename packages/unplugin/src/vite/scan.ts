// The dependency scan has plugins of its own, reads files from disk, and stops at the first that it cannot parse.
import type { Options } from "@demerara/lowering";
import type { Plugin as EsbuildPlugin } from "esbuild";
import { dirname } from "node:path";
import type { DepOptimizationOptions, Plugin } from "vite" with { "resolution-mode": "import" };
import { NAME } from "../entry.js";
import { esbuildPlugin } from "../esbuild/plugin.js";
import type { Variant } from "../rollup/host.js";
import { rollupPlugin } from "../rollup/plugin.js";
import { importsOfPage, PAGE_NAME } from "./page-imports.js";

/** Vite 8 scans and pre-bundles with Rolldown, and Vite 7 with esbuild. */
export function scanOptions(options: Options, variant: Variant, hasRolldown: boolean): DepOptimizationOptions {
  const name = `${NAME}:scan`;
  const standIn = (file: string): string | undefined => importsOfPage(file, options, variant.root());
  if (hasRolldown) {
    const pages: Plugin = { name, load: { filter: { id: PAGE_NAME }, handler: standIn } };
    return { rolldownOptions: { plugins: [pages, rollupPlugin(options, variant) as Plugin] } };
  }

  const pages: EsbuildPlugin = {
    name,
    setup(build) {
      build.onLoad({ filter: PAGE_NAME }, ({ path }) => {
        const contents = standIn(path);
        return contents === undefined ? undefined : { contents, resolveDir: dirname(path) };
      });
    },
  };
  return { esbuildOptions: { plugins: [pages, esbuildPlugin(options)] } };
}
