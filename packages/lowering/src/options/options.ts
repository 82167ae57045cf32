import { describeError } from "@demerara/syntax";
import { nearestName } from "./nearest-name.js";

/** Turns a data file's text into a JSON-like value, at compile time. */
export type TypeReader = (source: string, file: string) => unknown;

export interface Options {
  negatedIn: boolean;
  recordTuple: boolean;
  deepPath: boolean;
  moduleAttributes: boolean;
  builtinModules: boolean;
  conditionDeclarations: boolean;
  exportStarStar: boolean;
  forHasIn: boolean;
  optimize: "speed" | "size";
  attributeOutput: "auto" | "inline" | "load" | "standard";
  types: Record<string, TypeReader>;
  unknownAttributes: "error" | "keep";
  modules: Record<string, string>;
  globals: boolean;
}

export type OptionName = keyof Options;

interface Rule<Value> {
  fallback: Value;
  expected: string;
  accepts(value: unknown): boolean;
}

function oneOf<const Value>(fallback: Value, ...others: Value[]): Rule<Value> {
  const values: unknown[] = [fallback, ...others];
  return {
    fallback,
    expected: values.map((value) => JSON.stringify(value)).join(" or "),
    accepts: (value) => values.includes(value),
  };
}

function table<Value>(expected: string, fits: (key: string, value: unknown) => boolean): Rule<Record<string, Value>> {
  return {
    fallback: {},
    expected,
    accepts: (value) => isTable(value) && Object.entries(value).every(([key, entry]) => fits(key, entry)),
  };
}

function isTable(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const RULES: { [Name in OptionName]: Rule<Options[Name]> } = {
  negatedIn: oneOf(true, false),
  recordTuple: oneOf(true, false),
  deepPath: oneOf(true, false),
  moduleAttributes: oneOf(true, false),
  builtinModules: oneOf(true, false),
  conditionDeclarations: oneOf(true, false),
  exportStarStar: oneOf(true, false),
  forHasIn: oneOf(true, false),
  optimize: oneOf("speed", "size"),
  attributeOutput: oneOf("auto", "inline", "load", "standard"),
  types: table(
    "an object of functions, such as `{ yaml: (source, file) => value }`",
    (_, read) => typeof read === "function",
  ),
  unknownAttributes: oneOf("error", "keep"),
  modules: table(
    'an object from `js:` or `std:` specifiers to packages or paths, such as `{ "js:name": "./name.js" }`',
    (specifier, target) => /^(js|std):./.test(specifier) && typeof target === "string" && target !== "",
  ),
  globals: oneOf(true, false),
};

export const OPTION_NAMES = Object.keys(RULES) as OptionName[];

/** Checks what the user gave to `owner`, which takes the options `names`, and fills in the defaults. */
export function readOptions<Name extends OptionName>(
  owner: string,
  names: readonly Name[],
  given: object,
): Pick<Options, Name> {
  const options: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, RULES[name].fallback]));
  for (const [name, value] of Object.entries(given)) {
    if (!Object.hasOwn(options, name)) {
      throw new Error(describeError("unknown-option", { owner, name, nearest: nearestName(name, names) }));
    }
    if (value === undefined) continue;
    const { accepts, expected } = RULES[name as Name];
    if (!accepts(value))
      throw new Error(describeError("invalid-option", { owner, name, found: show(value), expected }));
    options[name] = value;
  }
  return options as Pick<Options, Name>;
}

function show(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (isTable(value))
    return `{ ${Object.entries(value)
      .map(([key, entry]) => `${key}: ${isTable(entry) ? "{ … }" : show(entry)}`)
      .join(", ")} }`;
  if (typeof value === "function") return "a function";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
