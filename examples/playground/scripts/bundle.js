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
  const shared = {
    outdir,
    bundle: true,
    target: "es2023",
    loader: { ".woff2": "file", ".wasm": "dataurl" },
    logLevel: "warning",
  };
  await esbuild.build({
    ...shared,
    entryPoints: { page: source("page/main.ts"), styles: source("styles/index.css") },
    minify: true,
    plugins: [generatedModules, noDefaultParser],
  });
  await esbuild.build({
    ...shared,
    entryPoints: { compiler: source("compiler/worker.ts") },
    minify: true,
    alias: { path: require.resolve("path-browserify"), assert: source("compiler/node/assert.cts") },
    plugins: [tabsAsFiles],
  });
  await esbuild.build({
    ...shared,
    entryPoints: { sandbox: source("sandbox/worker.ts"), engine: source("sandbox/engine.ts") },
    // Names stay, as stack traces and the console show those of the helpers' classes and functions.
    minifyWhitespace: true,
    // The sandbox has no address. It answers for the two files that `std:eval` looks for beside itself.
    define: { "import.meta.url": '"sandbox:/"' },
    plugins: [generatedModules],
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

/** The reader loads a parser only if it is given none, and the editor only scans. */
const noDefaultParser = {
  name: "no-default-parser",
  setup(build) {
    const reader = path.dirname(require.resolve("@demerara/syntax"));
    build.onResolve({ filter: /^@babel\/parser$/ }, ({ resolveDir }) =>
      resolveDir.startsWith(reader) ? { external: true } : undefined,
    );
  },
};
