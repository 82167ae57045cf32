import type { BabelFile, ParserOptions, PluginObj, TransformOptions } from "@babel/core";
import { type Feature, pluginName } from "@demerara/syntax";
import { withLenientBuilders } from "./tree/builders.js";
import { Compilation, type StockParser } from "./compilation.js";
import type { BabelApi, Lowering } from "./contract.js";
import { type OptionName, type Options, readOptions } from "./options/options.js";

export type Plugin = (api: BabelApi, options: object, dirname: string) => PluginObj;

/** Makes the Babel plugin for one feature. However many are loaded, a file is parsed once and lowered once. */
export function definePlugin<const Name extends OptionName>(
  feature: Feature,
  optionNames: readonly Name[],
  create: (api: BabelApi, options: Pick<Options, Name>, dirname: string) => Lowering,
): Plugin & { optionNames: readonly Name[] } {
  const name = pluginName(feature);
  const plugin: Plugin = (hostApi, options, dirname) => {
    const api = { ...hostApi, types: withLenientBuilders(hostApi.types) };
    return hooks(name, api, [feature, create(api, readOptions(name, optionNames, options), dirname)]);
  };
  return Object.assign(plugin, { optionNames });
}

/** A plugin that lowers nothing, so that every construct is an error that names its option. */
export const readerOnly: Plugin = (api) => hooks("@demerara/lowering", api);

function hooks(name: string, api: BabelApi, lowering?: [Feature, Lowering]): PluginObj & { parserOverride: unknown } {
  api.assertVersion("^7.26.0 || ^8.0.0");
  return {
    name,
    manipulateOptions(settings: TransformOptions, parserOptions: ParserOptions): void {
      Compilation.of(parserOptions).join(settings, lowering);
    },
    parserOverride(source: string, parserOptions: ParserOptions, parse: StockParser): unknown {
      return Compilation.of(parserOptions).parse(source, parse);
    },
    // Every `pre` runs before any visitor, so other plugins see only standard nodes, whatever the order.
    pre(file: BabelFile): void {
      Compilation.of(file.opts.parserOpts!).lower(file, api);
    },
    visitor: {
      Program(path, { file }): void {
        if (Compilation.of(file.opts.parserOpts!).needsNoTraversal) path.skip();
      },
    },
  };
}
