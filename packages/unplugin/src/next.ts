import { OPTION_NAMES, type Options, readOptions } from "@demerara/lowering";
import { withBundlers } from "./next/bundlers.js";
import type { NextConfig } from "./next/config.js";
import { withTypeCheck } from "./next/type-check.js";

/**
 * Adds Demerara to a Next.js config, be it an object, a promise or a function. `options` are the preset's, or the
 * path of a module whose default export they are.
 */
function withDemerara<Config extends object = object>(
  config?: Config,
  options: Partial<Options> | string = {},
): Config {
  if (typeof options !== "string") readOptions("@demerara/unplugin", OPTION_NAMES, options);
  if (typeof config === "function") {
    return ((...args: unknown[]) => withDemerara(Reflect.apply(config, undefined, args) as object, options)) as Config;
  }
  if (config instanceof Promise) return config.then((settled: object) => withDemerara(settled, options)) as Config;
  return withTypeCheck(withBundlers((config ?? {}) as NextConfig, options)) as Config;
}

export = Object.assign(withDemerara, { default: withDemerara });
