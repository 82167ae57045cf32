import path from "node:path";
import { stampOf } from "../file-system.js";
import { findBabel } from "./babel.js";
import { JAVASCRIPT, sourceKind, type Format, type SourceKind } from "./extensions.js";
import { findPackageScope } from "./package-scope.js";
import { findBabelConfig, readPresetOptions, type PresetOptions } from "./preset-options.js";
import { findTsconfig, readTsconfig, type Tsconfig } from "./tsconfig.js";

/** All that the files around a source say about how to compile it. */
export interface Settings {
  kind: SourceKind;
  /** Where this is open, the file's syntax decides. */
  format: Format | undefined;
  compilerOptions: Tsconfig["compilerOptions"];
  presetOptions: PresetOptions;
  /** Where the Babel config is, which paths in its options start from. */
  configFolder: string | undefined;
}

export function defaultSettings(file: string, format: Format | undefined): Settings {
  return {
    kind: sourceKind(file) ?? JAVASCRIPT,
    format,
    compilerOptions: {},
    presetOptions: {},
    configFolder: undefined,
  };
}

/** The configuration around source files. Each piece is read once, so a new build takes a new `Project`. */
export class Project {
  readonly packageScope = memoize(findPackageScope);
  readonly #babel = memoize(findBabel);
  readonly #findTsconfig = memoize(findTsconfig);
  readonly #readTsconfig = memoize(readTsconfig);
  readonly #findBabelConfig = memoize((folder) => findBabelConfig(folder, this.packageScope(folder)));

  tsconfig(folder: string): Tsconfig | undefined {
    const file = this.#findTsconfig(folder);
    return file === undefined ? undefined : this.#readTsconfig(file);
  }

  /** Changes when the configuration of a folder does, and when it breaks or is mended. */
  stamp(folder: string): string {
    try {
      const config = this.#findBabelConfig(folder);
      return JSON.stringify([this.packageScope(folder), this.tsconfig(folder), config && stampOf(config)]);
    } catch (error) {
      return (error as Error).message;
    }
  }

  /** Nothing where the file's syntax decides. */
  declaredFormat(file: string): Format | undefined {
    const folder = path.dirname(file);
    const { format, typescript } = sourceKind(file) ?? JAVASCRIPT;
    const declared = format ?? this.packageScope(folder)?.type;
    if (declared || !typescript) return declared;
    return /^(commonjs|node)/i.test(this.tsconfig(folder)?.compilerOptions.module ?? "") ? "commonjs" : undefined;
  }

  settings(file: string): Settings {
    const folder = path.dirname(file);
    const config = this.#findBabelConfig(folder);
    return {
      ...defaultSettings(file, this.declaredFormat(file)),
      compilerOptions: this.tsconfig(folder)?.compilerOptions ?? {},
      presetOptions: config ? readPresetOptions(this.#babel(folder)("@babel/core"), config, file) : {},
      configFolder: config && path.dirname(config),
    };
  }
}

function memoize<Value>(find: (key: string) => Value): (key: string) => Value {
  const found = new Map<string, Value>();
  return (key) => {
    if (!found.has(key)) found.set(key, find(key));
    return found.get(key) as Value;
  };
}
