import builtinModules from "@demerara/babel-plugin-builtin-modules";
import conditionDeclarations from "@demerara/babel-plugin-condition-declarations";
import deepPath from "@demerara/babel-plugin-deep-path";
import exportStarStar from "@demerara/babel-plugin-export-star-star";
import forHasIn from "@demerara/babel-plugin-for-has-in";
import moduleAttributes from "@demerara/babel-plugin-module-attributes";
import negatedIn from "@demerara/babel-plugin-negated-in";
import recordTuple from "@demerara/babel-plugin-record-tuple";
import type { FeaturePlugins } from "@demerara/lowering";

/** The one list of the features' plugins, for the preset and for `@demerara/transform`. */
export const PLUGINS: FeaturePlugins = {
  negatedIn,
  recordTuple,
  deepPath,
  moduleAttributes,
  builtinModules,
  conditionDeclarations,
  exportStarStar,
  forHasIn,
};
