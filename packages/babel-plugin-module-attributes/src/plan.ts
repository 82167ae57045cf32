import type { Context, DataFile } from "./context.js";
import { resolveFile, type Resolution } from "./files.js";
import type { Output } from "./hosts.js";
import { Refusal } from "./refusal.js";

/** Decides who reads a data file, and notes it for the host. */
export function plan(context: Context, specifier: string, type: string, isDynamic: boolean): DataFile {
  const { filename, becomesCommonJs, moduleStyle, resolveAlias } = context.file;
  // In a CommonJS file, `import()` is still the engine's own.
  const isRequired = becomesCommonJs && !(isDynamic && moduleStyle === "require");
  const wanted = isLeftAsJson(context, specifier, type) ? "standard" : outputFor(context, type);
  const isSought = filename !== undefined && wanted !== "standard";
  const file = isSought
    ? (resolveAlias?.(specifier) ?? resolveFile(specifier, filename, resolutionOf(context, isRequired)))
    : undefined;
  const dataFile: DataFile = { specifier, type, file, output: file ? wanted : "standard" };

  // `require.resolve` is the host's own resolver, so it knows aliases such as Jest's too.
  const hostResolves = !file && becomesCommonJs && !/^[a-z][a-z\d+.-]+:/i.test(specifier);
  if (hostResolves && (wanted === "load" || (isRequired && wouldRun(context, dataFile)))) dataFile.output = "load";
  context.dataFiles.push(dataFile);
  return dataFile;
}

/** Refuses a file that the host cannot read itself, if its cache would hide the edits of an inlined one. */
export function refuseStale(context: Context, specifier: string, type: string): Refusal | undefined {
  const host = context.options.attributeOutput === "auto" ? context.host.refusesDataAs : undefined;
  if (!host || isLeftAsJson(context, specifier, type)) return undefined;
  return new Refusal("data-would-go-stale", { file: specifier, type, host });
}

function isLeftAsJson({ options, host }: Context, specifier: string, type: string): boolean {
  if (!host.readsJson || options.attributeOutput !== "auto" || Object.hasOwn(options.types, type)) return false;
  return type === "json" && specifier.endsWith(".json");
}

/** `require` takes no attributes, and outside a bundler it runs any file that is not named as JSON. */
function wouldRun({ options, host }: Context, { specifier, type }: DataFile): boolean {
  if (host.bundles || Object.hasOwn(options.types, type)) return false;
  return type !== "json" || !specifier.endsWith(".json");
}

export function outputFor({ options, host }: Context, type?: string): Output {
  const output = options.attributeOutput === "auto" ? host.output : options.attributeOutput;
  const isCustom = type !== undefined && Object.hasOwn(options.types, type);
  return isCustom && !(output === "standard" && host.readsCustomTypes) ? "inline" : output;
}

function resolutionOf({ file, host }: Context, isRequired: boolean): Resolution {
  // babel-loader passes webpack's target on.
  const { target } = (file.caller ?? {}) as { target?: unknown };
  const isForBrowser = typeof target === "string" && /^(web|browserslist)/.test(target);
  return {
    conditions: [isRequired ? "require" : "import", isForBrowser ? "browser" : "node"],
    extensions: isRequired || host.bundles ? [".json"] : [],
  };
}
