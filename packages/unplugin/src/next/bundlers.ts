import type { Options } from "@demerara/lowering";
import { describeError } from "@demerara/syntax";
import { fingerprint } from "../source/fingerprint.js";
import { LOADER, loaderRule } from "../webpack/plugin.js";
import type { NextConfig } from "./config.js";

const GUARD = require.resolve("./raw-file-guard.js");
const SOURCE_GLOB = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";
/** Each call of a loader leaves Turbopack for Node, so it gets only those dependencies that show a sign. */
const SIGN_IN_DEPENDENCY = /["'`](?:js|std):[\w$]|["']\s*(?:with|assert)\s*(?:[{<]\s*)?["']?type\b/;

/** Sets up both Turbopack and webpack, as a project may use one for `dev` and the other for `build`. */
export function withBundlers(config: NextConfig, given: Partial<Options> | string): NextConfig {
  const options = typeof given === "string" ? { optionsModule: given } : given;
  const { pageExtensions = ["tsx", "ts", "jsx", "js"], turbopack, webpack } = config;
  const guard = { loader: GUARD, options: { pageExtensions } };
  const hasFunctions = typeof given !== "string" && Object.keys(given.types ?? {}).length > 0;
  if (hasFunctions && process.env.TURBOPACK) throw new Error(describeError("functions-for-turbopack"));

  const rule = {
    condition: { any: [{ not: "foreign" }, { content: SIGN_IN_DEPENDENCY }] },
    loaders: [{ loader: LOADER, options: JSON.parse(JSON.stringify(options)) as object }, guard],
  };
  const { [SOURCE_GLOB]: sameGlob = [], ...otherRules } = turbopack?.rules ?? {};

  return {
    ...config,
    turbopack: { ...turbopack, rules: { ...otherRules, [SOURCE_GLOB]: [sameGlob, rule].flat() } },
    webpack(base, context) {
      const all = webpack ? webpack(base, context) : base;
      ((all.module ??= {}).rules ??= []).push(loaderRule(options, guard));
      if (typeof all.cache === "object" && all.cache.type === "filesystem") all.cache.version += fingerprint(options);
      return all;
    },
  };
}
