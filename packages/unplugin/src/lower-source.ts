import { type BabelFile, type BabelFileResult, transformAsync, type TransformOptions } from "@babel/core";
import preset from "@demerara/babel-preset";
import type { Options } from "@demerara/lowering";
import { HELPERS } from "./helpers-package.js";
import type { Host } from "./host.js";
import { linkData } from "./link-data.js";
import { hostSyntax, isDependency, mayNeedLowering } from "./source-files.js";
import { hoistHelpersForVitest } from "./vitest-hoisting.js";

export interface Lowered {
  readonly code: string;
  readonly map: NonNullable<BabelFileResult["map"]>;
}

/** Lowers Demerara's syntax and nothing else. A file that has none gives `undefined`, and goes to the host as it is. */
export async function lowerSource(
  source: string,
  file: string,
  options: Options,
  host: Host,
  inputSourceMap?: TransformOptions["inputSourceMap"],
): Promise<Lowered | undefined> {
  if (!mayNeedLowering(source, file)) return undefined;

  const settings = {
    cwd: host.root,
    filename: file,
    sourceFileName: file,
    babelrc: false,
    configFile: false,
    browserslistConfigFile: false,
    compact: false,
    sourceType: "unambiguous",
    inputSourceMap: inputSourceMap ?? false,
    parserOpts: { plugins: hostSyntax(source, file), allowReturnOutsideFunction: true, createImportExpressions: true },
    generatorOpts: { importAttributesKeyword: "with" },
    caller: { name: "@demerara/unplugin", bundler: host.bundler, supportsStaticESM: true, supportsDynamicImport: true },
  } as TransformOptions;

  async function post({ ast: { program } }: BabelFile): Promise<void> {
    await linkData(program, file, options, host);
    hoistHelpersForVitest(program, source);
  }

  const result = (await transformAsync(source, {
    ...settings,
    sourceMaps: true,
    presets: [[preset, isDependency(file) ? { ...options, globals: false } : options]],
    plugins: [{ visitor: {}, post }],
  })) as Lowered & { externalDependencies: Set<string> };
  for (const dependency of result.externalDependencies) host.watch(dependency);
  return result.code.includes(HELPERS) || result.code !== (await reprint(source, settings)) ? result : undefined;
}

/** What Babel makes of the file without Demerara, if it can read it. */
async function reprint(source: string, settings: TransformOptions): Promise<string | null | undefined> {
  return (await transformAsync(source, settings).catch(() => undefined))?.code;
}
