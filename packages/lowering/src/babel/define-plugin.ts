import type { BabelFile, ParserOptions, PluginObj, TransformOptions } from "@babel/core";
import { type Feature, FEATURES, pluginName } from "@demerara/syntax";
import type { BabelApi, Lowering } from "../contract.js";
import { type OptionName, type Options, readOptions } from "../options/options.js";
import { withLenientBuilders } from "../tree/builders.js";
import { Compilation } from "./compilation.js";
import type { StockParser } from "./place-functions.js";

export type Plugin = (api: BabelApi, options: object, dirname: string) => PluginObj;

/** The Babel plugin of one feature. The preset and the text route take its lowering without the plugin around it. */
export interface FeaturePlugin<Name extends OptionName = OptionName> extends Plugin {
  readonly optionNames: readonly Name[];
  /** `api.types` must have lenient builders. */
  createLowering(api: BabelApi, options: Pick<Options, Name>, dirname: string): Lowering;
}

export type FeaturePlugins = Record<Feature, FeaturePlugin>;

/** Makes the Babel plugin for one feature. However many are loaded, a file is parsed once and lowered once. */
export function definePlugin<const Name extends OptionName>(
  feature: Feature,
  optionNames: readonly Name[],
  createLowering: FeaturePlugin<Name>["createLowering"],
): FeaturePlugin<Name> {
  const name = pluginName(feature);
  const plugin = pluginOf(name, (api, given, dirname) => {
    const lowering = createLowering(api, readOptions(name, optionNames, given), dirname);
    return new Map([[feature, lowering]]);
  });
  return Object.assign(plugin, { optionNames, createLowering });
}

/** One plugin for all features, as each costs Babel time on every file. It takes options that are checked already. */
export function combinePlugins(name: string, plugins: FeaturePlugins): Plugin {
  return pluginOf(name, (api, options, dirname) => createLowerings(plugins, api, options as Options, dirname));
}

/** The lowering of each feature that `options` leaves on. */
export function createLowerings(
  plugins: FeaturePlugins,
  api: BabelApi,
  options: Options,
  dirname: string,
): Map<Feature, Lowering> {
  const features = FEATURES.filter((feature) => options[feature]);
  return new Map(features.map((feature) => [feature, plugins[feature].createLowering(api, options, dirname)]));
}

/** A plugin that lowers nothing, so that every construct is an error that names its option. */
export const readerOnly: Plugin = pluginOf("@demerara/lowering", () => new Map());

function pluginOf(name: string, create: (...args: Parameters<Plugin>) => Map<Feature, Lowering>): Plugin {
  return (hostApi, options, dirname): PluginObj & { parserOverride: unknown } => {
    hostApi.assertVersion("^7.26.0 || ^8.0.0");
    const api = { ...hostApi, types: withLenientBuilders(hostApi.types) };
    const lowerings = create(api, options, dirname);
    return {
      name,
      manipulateOptions(settings: TransformOptions, parserOptions: ParserOptions): void {
        Compilation.join(settings, parserOptions, api, lowerings);
      },
      parserOverride(source: string, parserOptions: ParserOptions, parse: StockParser): unknown {
        return Compilation.of(parserOptions).parse(source, parse);
      },
      // Every `pre` runs before any visitor, so other plugins see only standard nodes, whatever the order.
      pre(file: BabelFile): void {
        Compilation.of(file.opts.parserOpts!).lower(file);
      },
      visitor: {
        Program(path, { file }): void {
          if (Compilation.of(file.opts.parserOpts!).needsNoTraversal) path.skip();
        },
      },
    };
  };
}
