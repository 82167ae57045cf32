import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import * as esbuild from "esbuild";
import { demosModule, packagesModule } from "./generated-modules.js";

const require = createRequire(import.meta.url);
const source = (name) => path.join(import.meta.dirname, "../src", name);

export const DIST = path.join(import.meta.dirname, "../dist");

/** Writes the whole site into `outdir`. */
export async function bundle(outdir) {
  await esbuild.build({
    entryPoints: {
      page: source("page/main.ts"),
      styles: source("styles/index.css"),
      compiler: source("compiler/worker.ts"),
      sandbox: source("sandbox/worker.ts"),
    },
    outdir,
    bundle: true,
    minify: true,
    // Stack traces and the console show the names of the helpers' classes and functions.
    keepNames: true,
    target: "es2023",
    loader: { ".woff2": "file" },
    alias: { path: require.resolve("path-browserify"), assert: source("compiler/node/assert.cts") },
    plugins: [generatedModules, tabsAsFiles, noDefaultParser],
    logLevel: "warning",
  });
  for (const name of ["index.html", "icon.svg"]) fs.copyFileSync(source(name), path.join(outdir, name));
}

const generatedModules = {
  name: "generated-modules",
  setup(build) {
    const modules = { "generated:demos": demosModule, "generated:packages": packagesModule };
    build.onResolve({ filter: /^generated:/ }, ({ path }) => ({ path, namespace: "generated" }));
    build.onLoad({ filter: /./, namespace: "generated" }, ({ path }) => ({
      contents: modules[path](),
      resolveDir: source("."),
    }));
  },
};

/** The module-attributes plugin reads data through one module, so that a tool can give it other files. */
const tabsAsFiles = {
  name: "tabs-as-files",
  setup(build) {
    const plugin = path.dirname(require.resolve("@demerara/babel-plugin-module-attributes"));
    build.onResolve({ filter: /^\.\/files\.js$/ }, ({ resolveDir }) =>
      resolveDir === plugin ? { path: source("compiler/tab-files.ts") } : undefined,
    );
  },
};

/** The reader loads a parser only if it is given none. Babel gives it one, and the editor only scans. */
const noDefaultParser = {
  name: "no-default-parser",
  setup(build) {
    const reader = path.dirname(require.resolve("@demerara/syntax"));
    build.onResolve({ filter: /^@babel\/parser$/ }, ({ resolveDir }) =>
      resolveDir.startsWith(reader) ? { external: true } : undefined,
    );
  },
};
