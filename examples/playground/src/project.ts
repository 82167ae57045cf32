import { type Feature, FEATURES } from "@demerara/syntax";

/** What the visitor edits, what a draft keeps and what a link holds. The first file is the one that runs. */
export interface Project {
  readonly files: readonly Tab[];
  readonly options: Options;
}

export interface Tab {
  readonly name: string;
  readonly text: string;
}

export interface Dialect {
  readonly typescript: boolean;
  readonly jsx: boolean;
}

export interface Options extends Dialect {
  readonly optimize: "speed" | "size";
  /** The features that are turned off. It is absent if none is. */
  readonly off?: readonly Feature[];
}

/** As Babel counts: lines from 1, and columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export interface Place extends Position {
  file: string;
}

export const DEFAULT_OPTIONS: Options = { typescript: false, jsx: false, optimize: "speed" };
export const MAX_FILES = 32;

export function isScript(name: string): boolean {
  return /\.(m?[jt]s|[jt]sx)$/.test(name);
}

/** The switches hold for every script, and a file's extension can add to them. */
export function dialectOf(name: string, { typescript, jsx }: Options): Dialect {
  return { typescript: typescript || /\.m?tsx?$/.test(name), jsx: jsx || name.endsWith("x") };
}

/** The first file's extension follows the switches, or it would keep one on. */
export function withOptions({ files }: Project, options: Options): Project {
  const [main, ...others] = files as [Tab, ...Tab[]];
  const name = main.name.replace(/\w+$/, (options.typescript ? "ts" : "js") + (options.jsx ? "x" : ""));
  const canRename = !faultOfNames([name, ...others.map((other) => other.name)]);
  return { files: canRename ? [{ ...main, name }, ...others] : files, options };
}

/** Why a project cannot have files of these names, if it cannot. */
export function faultOfNames(names: readonly string[]): string | undefined {
  if (names.length > MAX_FILES) return `A project has at most ${MAX_FILES} files.`;
  if (!names.every((name) => /^\w[\w.-]{0,63}$/.test(name))) {
    return "A file name has up to 64 letters, digits, dots, dashes and underscores, as in data.json.";
  }
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated) return `There is already a file named ${repeated}.`;
  return isScript(names[0] ?? "") ? undefined : "The first file is the one that runs, so it must be a script.";
}

/** As the preset takes them. */
export function featuresOf({ off = [] }: Options): Partial<Record<Feature, false>> {
  return Object.fromEntries(off.map((feature) => [feature, false]));
}

export function turnedOff(off: readonly Feature[]): Pick<Options, "off"> {
  return off.length > 0 ? { off } : {};
}

/** Reads a project from stored JSON, which may be anything. Throws if it is not one. */
export function parseProject(json: string): Project {
  const { files, options } = Object(JSON.parse(json));
  const { typescript, jsx, optimize, off = [] } = Object(options);
  const isTab = (file: Partial<Tab> | null): boolean => typeof file?.name === "string" && typeof file.text === "string";
  const hasOptions =
    typeof typescript === "boolean" && typeof jsx === "boolean" && ["speed", "size"].includes(optimize);
  if (!Array.isArray(off) || !off.every((name) => FEATURES.includes(name))) throw new Error("It names no feature.");
  if (!Array.isArray(files) || !files.every(isTab) || !hasOptions) throw new Error("It lacks files or options.");
  const fault = faultOfNames(files.map(({ name }: Tab) => name));
  if (fault) throw new Error(fault);
  return {
    files: files.map(({ name, text }: Tab) => ({ name, text })),
    options: { typescript, jsx, optimize, ...turnedOff(off) },
  };
}
