import type { Plugin } from "vite" with { "resolution-mode": "import" };
import helpersManifest from "@demerara/helpers/package.json";
import { defineEntry, NAME } from "./entry.js";
import { HELPERS } from "./helpers-package.js";
import { helpersPlugin } from "./rollup-helpers.js";
import { rollupPlugin, typeQuery, type Variant } from "./rollup-plugin.js";
import { SOURCE_NAME } from "./source-files.js";
import { externalAttributesPlugins } from "./vite-externals.js";

export = defineEntry((options): Plugin[] => {
  let root = process.cwd();
  let isServing = false;
  const variant: Variant = {
    root: () => root,
    // Without this query, the dev server gives a package's script as it has pre-bundled it.
    requestOf: (specifier) => (isServing && SOURCE_NAME.test(specifier) ? `${specifier}?raw` : specifier),
    unresolvedPackage: "missing",
    templateOf: (pieces, type) => pieces.with(-1, pieces.at(-1) + typeQuery(type)),
  };
  const plugins = (): Plugin[] =>
    [rollupPlugin(options, variant), helpersPlugin()].map((plugin) => ({ ...(plugin as Plugin), enforce: "pre" }));

  return [
    ...plugins(),
    ...externalAttributesPlugins(),
    {
      name: `${NAME}:config`,
      // Workers are bundled apart, without the project's plugins.
      config: () => ({ worker: { plugins } }),
      configEnvironment: () => ({
        optimizeDeps: {
          // The dependency scan has plugins of its own, and stops at the first file that it cannot parse.
          rolldownOptions: { plugins: [rollupPlugin(options, variant) as Plugin] },
          // These are ES modules already. If they were bundled, the first use of each helper would reload the page.
          exclude: [HELPERS, ...Object.keys(helpersManifest.dependencies)],
        },
      }),
      configResolved(config) {
        root = config.root;
        isServing = config.command === "serve";
      },
    },
  ];
});
