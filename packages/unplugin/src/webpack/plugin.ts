import type { Options } from "@demerara/lowering";
import { describeError } from "@demerara/syntax";
import type { Compiler, RuleSetRule, RuleSetUseItem } from "webpack";
import { COMPONENT_NAME } from "../components/outline.js";
import { NAME } from "../entry.js";
import { TYPE_QUERY } from "../source/data-specifier.js";
import { fingerprint } from "../source/fingerprint.js";
import { HELPERS_SPECIFIER, OWN_FOLDER, ownSpecifier } from "../source/helpers-package.js";
import { SOURCE_NAME } from "../source/script.js";

export const LOADER = require.resolve("../loader.js");

/** It goes by the file on disk, and not by the name that a request may give to what a loader makes of it. */
export function loaderRule(options: object, ...earlier: RuleSetUseItem[]): RuleSetRule {
  // The `ident` is how a request for a data file, which names the loader, gets the same options.
  const use = [{ loader: LOADER, ident: NAME, options }, ...earlier];
  return { realResource: [SOURCE_NAME, COMPONENT_NAME], enforce: "pre", use };
}

function hasLoaderUtils({ webpack }: Partial<Compiler>): boolean {
  const [major = 0, minor = 0] = webpack?.version.split(".").map(Number) ?? [];
  return major > 5 || (major === 5 && minor >= 27);
}

/** Sets up webpack or Rspack. */
export function applyTo(compiler: Compiler, options: Options): void {
  const { module, cache } = compiler.options;
  if (!hasLoaderUtils(compiler)) throw new Error(describeError("old-webpack"));
  // Older versions let a rule for the file's extension set the type even of a request that bars all loaders.
  module.rules.push(loaderRule(options), { resourceQuery: TYPE_QUERY, type: "javascript/auto" });

  // A disk cache knows a loader's options by their `ident` alone.
  if (cache && cache.type !== "memory") cache.version = `${cache.version ?? ""}|${fingerprint(options)}`;

  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tapAsync(NAME, (data, done) => {
      if (!HELPERS_SPECIFIER.test(data.request)) return done();
      const resolver = factory.getResolver("normal", { dependencyType: "esm" });
      resolver.resolve({}, data.context, data.request, {}, (error) => {
        if (error) Object.assign(data, { context: OWN_FOLDER, request: ownSpecifier(data.request) });
        done();
      });
    });
  });
}
