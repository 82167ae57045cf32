import type { Context, DataFile } from "./context.js";
import { resolveFile, type Resolution } from "./files.js";
import type { Output } from "./hosts.js";

/** Decides who reads a data file, and notes it for the host. */
export function plan(context: Context, specifier: string, type: string, isDynamic: boolean): DataFile {
  const { filename, becomesCommonJs } = context.file;
  const wanted = outputFor(context, type);
  const isSought = filename !== undefined && wanted !== "standard";
  const file = isSought ? resolveFile(specifier, filename, resolutionOf(context, isDynamic)) : undefined;
  // `require.resolve` is the host's own resolver, so it knows aliases such as Jest's too.
  const hostResolves = wanted === "load" && becomesCommonJs && !/^[a-z][a-z\d+.-]+:/i.test(specifier);
  const dataFile = { specifier, type, file, output: file || hostResolves ? wanted : "standard" };
  context.dataFiles.push(dataFile);
  return dataFile;
}

export function outputFor({ options, host }: Context, type?: string): Output {
  const output = options.attributeOutput === "auto" ? host.output : options.attributeOutput;
  const isCustom = type !== undefined && Object.hasOwn(options.types, type);
  return isCustom && !(output === "standard" && host.readsCustomTypes) ? "inline" : output;
}

function resolutionOf({ file, host }: Context, isDynamic: boolean): Resolution {
  // In a CommonJS file, `import()` is still the engine's own.
  const isRequired = file.becomesCommonJs && !(isDynamic && file.moduleStyle === "require");
  // babel-loader passes webpack's target on.
  const { target } = (file.caller ?? {}) as { target?: unknown };
  const isForBrowser = typeof target === "string" && /^(web|browserslist)/.test(target);
  return {
    conditions: [isRequired ? "require" : "import", isForBrowser ? "browser" : "node"],
    extensions: isRequired || host.bundles ? [".json"] : [],
  };
}
