import fs from "node:fs";
import path from "node:path";
import { booleanFlag, indexOfFlag, isBuild } from "../flags.js";
import { Refusal } from "../refusal.js";
import { nearestConfig } from "../selection.js";
import type { Api, NativeConfig } from "./api.js";

/** The options that `tsc` serves from state which its API does not give. */
const OUT_OF_REACH = [
  "diagnostics",
  "explainFiles",
  "extendedDiagnostics",
  "generateCpuProfile",
  "generateTrace",
  "locale",
  "pprofDir",
  "runExternalCode",
  "traceResolution",
];

/** The flags with which `tsc` reads no source. */
const NO_CHECK = ["all", "help", "init", "showConfig", "version"];

/** The options that `--build` takes too. */
const COMMON_TO_BUILDS =
  `assumeChangesOnlyAffectDirectDependencies checkers declaration declarationMap deduplicatePackages
  emitDeclarationOnly incremental inlineSourceMap listEmittedFiles listFiles locale noCheck noEmit preserveWatchOutput
  pretty quiet singleThreaded sourceMap watch`.split(/\s+/);

const BUILD_FLAGS = { verbose: ["v"], dry: ["d"], force: ["f"], clean: [], stopBuildOnErrors: [] };
export type BuildFlags = Record<keyof typeof BUILD_FLAGS, boolean>;

export interface CommandLine {
  /** The flags, and the source files that are named. */
  given: NativeConfig;
  /** The config files to start from. With none, the named files are the project. */
  configs: string[];
  build?: BuildFlags;
}

/** Undefined for a call that `tsc` answers before it reads any source, be it with help or with an error. */
export async function readCommandLine(api: Api, args: string[]): Promise<CommandLine | undefined> {
  const [build, rest] = isBuild(args) ? takeBuildFlags(args.slice(1)) : [undefined, args];
  const given = await api.parseCommandLine(rest);
  const { fileNames, options, errors, raw = {} } = given;
  if (errors.length > 0 || build?.clean || NO_CHECK.some((name) => options[name])) return undefined;
  refuseOutOfReach(given);
  if (options.watch && (options.listFilesOnly || build?.dry)) return undefined;
  if (build) {
    if (Object.keys(raw).some((name) => !COMMON_TO_BUILDS.includes(name))) return undefined;
    return { given, build, configs: (fileNames.length > 0 ? fileNames : ["."]).map(configOf) };
  }

  const project = options.project as string | undefined;
  const config = project ? configOf(project) : nearestConfig(process.cwd(), ["tsconfig.json"]);
  if (fileNames.length > 0) return project || (config && !options.ignoreConfig) ? undefined : { given, configs: [] };
  return config && fs.existsSync(config) ? { given, configs: [config] } : undefined;
}

/** The config in `file`, with the flags over it. A flag that is `null` unsets its option. */
export async function withFlags(api: Api, file: string, { options, raw = {} }: NativeConfig): Promise<NativeConfig> {
  const config = await readConfig(api, file);
  const flags = Object.fromEntries(Object.keys(raw).map((name) => [name, options[name]]));
  const merged = { ...config, options: { ...config.options, ...flags } };
  refuseOutOfReach(merged);
  return merged;
}

/** The API's parse passes over an error in the JSON itself. */
export async function readConfig(api: Api, file: string): Promise<NativeConfig> {
  const config = await api.parseConfigFile(file);
  const { error } = await api.readConfigFile(file);
  return error ? { ...config, errors: [...config.errors, error] } : config;
}

export function configOf(project: string): string {
  const file = path.resolve(project);
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile() || file.endsWith(".json")
    ? file
    : path.join(file, "tsconfig.json");
}

/** The API parses no flag of `--build`. */
function takeBuildFlags(args: string[]): [BuildFlags, string[]] {
  if (indexOfFlag(args, "builders") >= 0) refuse("--builders");
  const rest = [...args];
  const flags = Object.entries(BUILD_FLAGS).map(([name, short]) => {
    const value = booleanFlag(rest, name, ...short);
    const index = indexOfFlag(rest, name, ...short);
    if (index >= 0) rest.splice(index, /^(?:true|false)$/.test(rest[index + 1] ?? "") ? 2 : 1);
    return [name, value ?? false];
  });
  return [Object.fromEntries(flags) as BuildFlags, rest];
}

function refuseOutOfReach({ options, raw }: NativeConfig): void {
  const name = OUT_OF_REACH.find(
    (name) => options[name] && !(name === "locale" && /^en\b/i.test(String(options[name]))),
  );
  if (name) refuse(`--${name}`);
  if (raw?.contentMappers) refuse('"contentMappers"');
}

function refuse(option: string): never {
  throw new Refusal(`It cannot honour ${option} on TypeScript 7, whose API does not offer it. Leave it out.`);
}
