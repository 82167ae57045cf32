import type { Options } from "@demerara/lowering";
import type { Compiler, RuleSetRule } from "webpack";
import { COMPONENT_NAME } from "../components/outline.js";
import { NAME } from "../entry.js";
import { fingerprint } from "../source/fingerprint.js";
import { HELPERS_SPECIFIER, OWN_FOLDER, ownSpecifier } from "../source/helpers-package.js";
import { SOURCE_NAME } from "../source/script.js";

export const LOADER = require.resolve("../loader.js");

/** The `ident` is how a request for a data file, which names the loader, gets the same options. */
export function loaderRule(options: object): RuleSetRule {
  return { test: [SOURCE_NAME, COMPONENT_NAME], enforce: "pre", use: [{ loader: LOADER, ident: NAME, options }] };
}

/** Sets up webpack or Rspack. */
export function applyTo(compiler: Compiler, options: Options): void {
  const { module, cache } = compiler.options;
  module.rules.push(loaderRule(options));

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
