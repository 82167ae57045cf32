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
  try {
    const loaded = babel.loadPartialConfigSync({ filename, cwd: path.dirname(config), caller: CALLER });
    const { presets, plugins } = loaded?.options ?? {};
    const items = [...(presets ?? []), ...(plugins ?? [])] as ConfigItem[];
    return Object.assign({}, ...items.filter(isDemerara).map(({ options }) => options));
  } catch (error) {
    throw catalogueError({ file: config }, "unreadable-config", { cause: (error as Error).message });
  }
}

/** By the value, as a config may give a name, a short name, a path or the function itself, from any install. */
function isDemerara({ value }: ConfigItem): boolean {
  return typeof value === "function" && (value.name === "demerara" || "optionNames" in value);
}
