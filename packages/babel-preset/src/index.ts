import type { ConfigAPI, TransformOptions } from "@babel/core";
import { combinePlugins, OPTION_NAMES, type Options, readOptions } from "@demerara/lowering";
import { pluginsForJest } from "./jest-modules/plugin.js";
import { PLUGINS } from "./plugins.js";

const NAME = "@demerara/babel-preset";
const plugin = combinePlugins(NAME, PLUGINS);

export = function demerara(api: ConfigAPI, given: Partial<Options> = {}): TransformOptions {
  return { plugins: [[plugin, readOptions(NAME, OPTION_NAMES, given)], ...pluginsForJest(api)] };
};
