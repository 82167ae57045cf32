import type { BabelFile, ParserOptions, PluginObj, TransformOptions } from "@babel/core";
import type { Feature } from "@demerara/syntax";
import { Compilation, type StockParser } from "./compilation.js";
import type { BabelApi, Lowering } from "./contract.js";
import { type OptionName, type Options, readOptions } from "./options.js";

export type Plugin = (api: BabelApi, options: object, dirname: string) => PluginObj;

/** Makes the Babel plugin for one feature. However many are loaded, a file is parsed once and lowered once. */
export function definePlugin<const Name extends OptionName>(
  feature: Feature,
  optionNames: readonly Name[],
  create: (api: BabelApi, options: Pick<Options, Name>, dirname: string) => Lowering,
): Plugin & { optionNames: readonly Name[] } {
  const name = `@demerara/babel-plugin-${feature.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

  const plugin: Plugin = (api, options, dirname) => {
    api.assertVersion("^7.26.0 || ^8.0.0");
    const lowering = create(api, readOptions(name, optionNames, options), dirname);
    const hooks = {
      name,
      manipulateOptions(settings: TransformOptions, parserOptions: ParserOptions): void {
        Compilation.of(parserOptions).join(feature, lowering, settings);
      },
      parserOverride(source: string, parserOptions: ParserOptions, parse: StockParser): unknown {
        return Compilation.of(parserOptions).parse(source, parse);
      },
      // Every `pre` runs before any visitor, so other plugins see only standard nodes, whatever the order.
      pre(file: BabelFile): void {
        Compilation.of(file.opts.parserOpts!).lower(file, api);
      },
      visitor: {},
    };
    return hooks;
  };
  return Object.assign(plugin, { optionNames });
}
