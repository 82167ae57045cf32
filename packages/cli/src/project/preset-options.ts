import fs from "node:fs";
import path from "node:path";
import type { ConfigItem } from "@babel/core";
import type { Options } from "@demerara/lowering";
import { ancestors, isFile } from "../file-system.js";
import { catalogueError, orNothing } from "../input-error.js";
import type { Babel } from "./babel.js";
import { isDemerara, readOwnEntries } from "./own-entries.js";
import type { PackageScope } from "./package-scope.js";

/** The lowering checks them. */
export type PresetOptions = Partial<Options>;

export const CALLER = {
  name: "@demerara/cli",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
};

const CONFIG_NAMES = [
  ".babelrc",
  ...["js", "cjs", "mjs", "json", "ts", "cts", "mts"].flatMap((extension) => [
    `babel.config.${extension}`,
    `.babelrc.${extension}`,
  ]),
];

/** The nearest Babel config that mentions Demerara. Any other is none of our business, and is never run. */
export function findBabelConfig(folder: string, scope: PackageScope | undefined): string | undefined {
  if (JSON.stringify(scope?.babel)?.includes("demerara")) return scope?.file;
  return ancestors(folder)
    .flatMap((ancestor) => CONFIG_NAMES.map((name) => path.join(ancestor, name)))
    .find((file) => isFile(file) && fs.readFileSync(file, "utf8").includes("demerara"));
}

/** The options that the config gives the preset and the plugins for this file, with `env` and `overrides` applied. */
export function readPresetOptions(babel: Babel, config: string, filename: string): PresetOptions {
  function optionsBy(given: object): PresetOptions {
    const loaded = babel.loadPartialConfigSync({ ...given, filename, cwd: path.dirname(config), caller: CALLER });
    const { presets, plugins } = loaded?.options ?? {};
    const items = [...(presets ?? []), ...(plugins ?? [])] as ConfigItem[];
    return Object.assign({}, ...items.filter(({ value }) => isDemerara(value)).map(({ options }) => options));
  }

  try {
    return optionsBy({});
  } catch (error) {
    // Babel loads every preset and plugin that a config names, though only Demerara's options are wanted here.
    const own = orNothing(() =>
      optionsBy({ ...readOwnEntries(config, babel, CALLER), configFile: false, babelrc: false }),
    );
    if (own) return own;
    throw catalogueError({ file: config }, "unreadable-config", { cause: (error as Error).message });
  }
}
