import type { Options } from "@demerara/lowering";
import { createHash } from "node:crypto";
import type { WebpackPluginInstance } from "webpack";
import { defineEntry, NAME } from "./entry.js";
import { HELPERS_SPECIFIER, OWN_FOLDER } from "./helpers-package.js";
import { SOURCE_NAME } from "./source-files.js";

export = defineEntry((options): WebpackPluginInstance => ({
  apply(compiler) {
    const { module, cache } = compiler.options;
    // The `ident` is how the data loader, which is named in requests, gets the same options.
    const loader = { loader: require.resolve("./webpack-source-loader.js"), ident: NAME, options };
    module.rules.push({ test: SOURCE_NAME, enforce: "pre", use: [loader] });

    if (cache && cache.type === "filesystem") cache.version = `${cache.version ?? ""}|${fingerprint(options)}`;

    compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
      factory.hooks.resolve.tapAsync(NAME, (data, done) => {
        if (!HELPERS_SPECIFIER.test(data.request)) return done();
        const resolver = factory.getResolver("normal", { dependencyType: data.dependencyType });
        resolver.resolve({}, data.context, data.request, {}, (error) => {
          if (error) data.context = OWN_FOLDER;
          done();
        });
      });
    });
  },
}));

/** webpack's disk cache knows a loader's options by their `ident` alone. */
function fingerprint(options: Options): string {
  const text = JSON.stringify(options, (_, value: unknown) => (typeof value === "function" ? String(value) : value));
  return createHash("sha256").update(text).digest("hex");
}
