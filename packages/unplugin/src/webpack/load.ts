import { OPTION_NAMES, type Options, readOptions } from "@demerara/lowering";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { LoaderContext } from "webpack";
import { dataModule } from "../source/data-module.js";
import { throughMap, throughOwnMap } from "../source/input-source-map.js";
import { lowerSource } from "../source/lower-source.js";
import { requestedData } from "./data-requests.js";
import { loaderHost } from "./host.js";

/** Turbopack passes options as JSON, so those with a function come from a module that exports them. */
export type Loader = LoaderContext<Partial<Options> & { optionsModule?: string }>;

/** These loaders give a file's text or address, and not its code. */
const NOT_AS_CODE = /[\\/](?:raw|file|url)-loader[\\/]/;

/** What the loader makes of a file, or `undefined` if it passes it on. */
export async function load(
  loader: Loader,
  content: Buffer,
  inputMap?: string | object,
): Promise<{ code: string; map?: object } | undefined> {
  const options = await optionsOf(loader);
  const data = requestedData(loader);
  if (data) {
    loader.addDependency(data.file);
    return { code: dataModule(data.file, data.type, options, loader.rootContext, loader.resourcePath) };
  }
  if (!isCode(loader)) return undefined;

  const file = loader.resourcePath;
  const host = loaderHost(loader);
  const lowered = await lowerSource(new TextDecoder().decode(content), { file, options }, host);
  return lowered && (inputMap ? throughMap(lowered, inputMap) : throughOwnMap(lowered, file, host));
}

function isCode({ _module, loaders, loaderIndex }: Loader): boolean {
  const type = _module?.type ?? "javascript/auto";
  return type.startsWith("javascript/") && !NOT_AS_CODE.test(loaders[loaderIndex - 1]?.path ?? "");
}

async function optionsOf(loader: Loader): Promise<Options> {
  const { optionsModule, ...given } = loader.getOptions();
  if (optionsModule === undefined) return readOptions("@demerara/unplugin", OPTION_NAMES, given);
  const file = resolve(loader.rootContext, optionsModule);
  loader.addBuildDependency(file);
  const { default: exported } = (await import(pathToFileURL(file).href)) as { default?: object };
  return readOptions("@demerara/unplugin", OPTION_NAMES, { ...exported, ...given });
}
