import type { Plugin } from "vite" with { "resolution-mode": "import" };
import { defineEntry, NAME } from "./entry.js";
import { helpersPlugin } from "./rollup/helpers.js";
import type { Variant } from "./rollup/host.js";
import { rollupPlugin } from "./rollup/plugin.js";
import { dataTemplate } from "./source/data-specifier.js";
import { HELPERS_NAMES } from "./source/helpers-package.js";
import { SOURCE_NAME } from "./source/script.js";
import { externalAttributesPlugins } from "./vite/externals.js";
import { scanOptions } from "./vite/scan.js";
import { vitestCachePlugin } from "./vite/vitest-cache.js";
import { vuePlugin } from "./vite/vue.js";

/** Named here, as the helpers' manifest in the tarball lists none. */
const HELPERS_DEPENDENCIES = ["@eslint-community/regexpp", "temporal-polyfill"];

export = defineEntry((options): Plugin[] => {
  let root = process.cwd();
  let isServing = false;
  const variant: Variant = {
    root: () => root,
    // Without this query, the dev server gives a package's script as it has pre-bundled it.
    requestOf: (specifier) => (isServing && SOURCE_NAME.test(specifier) ? `${specifier}?raw` : specifier),
    unresolvedPackage: "missing",
    templateOf: dataTemplate,
  };
  const plugins = (): Plugin[] =>
    [rollupPlugin(options, variant), helpersPlugin()].map((plugin) => ({ ...(plugin as Plugin), enforce: "pre" }));

  return [
    ...plugins(),
    ...externalAttributesPlugins(),
    vuePlugin(options, variant),
    vitestCachePlugin(options),
    {
      name: `${NAME}:config`,
      // Workers are bundled apart, without the project's plugins.
      config: () => ({ worker: { plugins } }),
      configEnvironment() {
        // These are ES modules already. If they were bundled, the first use of each helper would reload the page.
        const exclude = [...HELPERS_NAMES, ...HELPERS_DEPENDENCIES];
        return { optimizeDeps: { ...scanOptions(options, variant, "rolldownVersion" in (this?.meta ?? {})), exclude } };
      },
      configResolved(config) {
        root = config.root;
        isServing = config.command === "serve";
      },
    },
  ];
});
