import type { ConfigAPI, TransformOptions } from "@babel/core";
import builtinModules from "@demerara/babel-plugin-builtin-modules";
import deepPath from "@demerara/babel-plugin-deep-path";
import conditionDeclarations from "@demerara/babel-plugin-condition-declarations";
import exportStarStar from "@demerara/babel-plugin-export-star-star";
import forHasIn from "@demerara/babel-plugin-for-has-in";
import moduleAttributes from "@demerara/babel-plugin-module-attributes";
import negatedIn from "@demerara/babel-plugin-negated-in";
import recordTuple from "@demerara/babel-plugin-record-tuple";
import { OPTION_NAMES, type Options, readerOnly, readOptions } from "@demerara/lowering";
import { FEATURES } from "@demerara/syntax";
import { pluginsForJest } from "./jest-modules/plugin.js";

const PLUGINS = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  builtinModules,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};

export = function demerara(api: ConfigAPI, given: Partial<Options> = {}): TransformOptions {
  const options = readOptions("@demerara/babel-preset", OPTION_NAMES, given);
  const plugins = FEATURES.filter((feature) => options[feature]).map((feature) => {
    const plugin = PLUGINS[feature];
    return [plugin, Object.fromEntries(plugin.optionNames.map((name) => [name, options[name]]))];
  });
  // With every feature off, the reader must still be there to say which option a construct needs.
  return { plugins: [...(plugins.length > 0 ? plugins : [readerOnly]), ...pluginsForJest(api)] };
};
