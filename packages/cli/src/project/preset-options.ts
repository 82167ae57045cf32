import fs from "node:fs";
import path from "node:path";
import type { ConfigItem } from "@babel/core";
import { ancestors, isFile } from "../file-system.js";
import { catalogueError } from "../input-error.js";
import type { Babel } from "./babel.js";
import type { PackageScope } from "./package-scope.js";

/** The preset checks them. */
export type PresetOptions = Record<string, unknown>;

export const CALLER = {
  name: "@demerara/cli",
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
};

const CONFIG_NAMES = [
  ".babelrc",
  ...["js", "cjs", "mjs", "json"].flatMap((extension) => [`babel.config.${extension}`, `.babelrc.${extension}`]),
];

/** The nearest Babel config that mentions Demerara. Any other is none of our business, and is never run. */
export function findBabelConfig(folder: string, scope: PackageScope | undefined): string | undefined {
  if (JSON.stringify(scope?.babel)?.includes("demerara")) return scope?.file;
  return ancestors(folder)
    .flatMap((ancestor) => CONFIG_NAMES.map((name) => path.join(ancestor, name)))
    .find((file) => isFile(file) && fs.readFileSync(file, "utf8").includes("demerara"));
}

/** The options that the config gives the preset for this file, with `env` and `overrides` applied. */
export function readPresetOptions(babel: Babel, config: string, filename: string): PresetOptions {
  try {
    const loaded = babel.loadPartialConfig({ filename, cwd: path.dirname(config), caller: CALLER });
    const presets = (loaded?.options.presets ?? []) as ConfigItem[];
    const preset = presets.find(({ file }) => /^(module:)?@demerara(\/babel-preset)?$/.test(file?.request ?? ""));
    return { ...preset?.options };
  } catch (error) {
    throw catalogueError({ file: config }, "unreadable-config", { cause: (error as Error).message });
  }
}
