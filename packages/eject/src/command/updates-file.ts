// Where a project's file of update functions goes, and how each source names it.
import fs from "node:fs";
import path from "node:path";
import { helpersPackageFor, relativeSpecifier } from "@demerara/lowering";
import type { Change } from "./plan.js";
import { formatWhole } from "./prettier.js";
import { isTypeScript, nearestFolderWith, type SettingsOf } from "./sources.js";
import { importExtensionIn, type Survey } from "./survey.js";
import { contentsOf, type Contents, type Flavour, updatesText } from "./updates-text.js";

/** A source that calls update functions. */
export interface Caller {
  readonly file: string;
  readonly before: string;
  readonly functions: readonly string[];
  readonly flavour: Flavour;
  readonly survey: Survey;
}

const STEM = "update-in";

/** One file for each package or TypeScript project, and for each module system in it that cannot share one. */
export async function placeUpdates(
  callers: readonly Caller[],
  settingsOf: SettingsOf,
): Promise<{ changes: Change[]; specifiers: Map<string, string> }> {
  const groups = new Map<string, Caller[]>();
  for (const caller of callers) {
    const key = JSON.stringify([rootOf(caller.file), extensionFor(caller, callers, settingsOf)]);
    groups.set(key, [...(groups.get(key) ?? []), caller]);
  }

  const changes: Change[] = [];
  const specifiers = new Map<string, string>();
  for (const [key, group] of groups) {
    const [root, extension] = JSON.parse(key) as [string | null, string];
    const { flavour, survey, file } = group[0]!;
    const functions = [...new Set(group.flatMap((caller) => caller.functions))];
    const wanted = {
      flavour,
      functions,
      records: survey.hasRecords ? `${helpersPackageFor(file)}/records` : undefined,
    };
    const earlier = survey.updatesFiles.filter(
      (other) => (rootOf(other) ?? null) === root && path.extname(other) === extension,
    );
    const { target, change } = (await reuse(earlier, wanted)) ?? (await create(folderFor(group), extension, wanted));
    if (change) changes.push(change);
    for (const caller of group) specifiers.set(caller.file, specifierOf(caller, target, settingsOf));
  }
  return { changes, specifiers };
}

function rootOf(file: string): string | undefined {
  return nearestFolderWith(path.dirname(file), "tsconfig.json", "package.json");
}

function extensionFor({ file, flavour }: Caller, callers: readonly Caller[], settingsOf: SettingsOf): string {
  const { format } = settingsOf(path.join(path.dirname(file), `${STEM}.js`));
  if (flavour === "typescript") {
    if (/\.mts$/i.test(file) && format !== "module") return ".mts";
    return /\.cts$/i.test(file) && format === "module" ? ".cts" : ".ts";
  }
  // A `.js` file beside a `.ts` one would pass for its output.
  const isAlone = callers.every((other) => other.flavour === flavour);
  const fits = flavour === "module" ? format === "module" || (!format && !/\.mjs$/i.test(file)) : format !== "module";
  return isAlone && fits ? ".js" : flavour === "module" ? ".mjs" : ".cjs";
}

/** The folder that holds all the callers, or its `src` if some are there. */
function folderFor(callers: readonly Caller[]): string {
  let folder = path.dirname(callers[0]!.file);
  const holds = (parent: string, { file }: Caller): boolean => !path.relative(parent, file).startsWith(`..${path.sep}`);
  while (!callers.every((caller) => holds(folder, caller))) folder = path.dirname(folder);
  const sources = path.join(folder, "src");
  return callers.some((caller) => holds(sources, caller)) ? sources : folder;
}

/** An earlier run's file serves if it has all that is wanted. It is written anew only if nobody has edited it. */
async function reuse(
  files: readonly string[],
  wanted: Contents,
): Promise<{ target: string; change?: Change } | undefined> {
  for (const file of files) {
    const bytes = fs.readFileSync(file);
    const before = bytes.toString();
    if (before.includes("module.exports") !== (wanted.flavour === "commonjs")) continue;
    const present = contentsOf(before, wanted.flavour);
    const functions = [...new Set([...present.functions, ...wanted.functions])];
    if (functions.length === present.functions.length && (present.records || !wanted.records)) return { target: file };
    if (before.replaceAll("\r\n", "\n") !== (await formatWhole(file, updatesText(present))).replaceAll("\r\n", "\n"))
      continue;
    const after = await formatWhole(
      file,
      updatesText({ ...wanted, functions, records: wanted.records ?? present.records }),
    );
    return { target: file, change: { file, bytes, before, after, sites: 0, isGenerated: true } };
  }
  return undefined;
}

async function create(
  folder: string,
  extension: string,
  wanted: Contents,
): Promise<{ target: string; change: Change }> {
  const taken = new Set(
    fs
      .readdirSync(folder)
      .filter((name) => !mayShareStem(path.join(folder, name), extension))
      .map((name) => name.replace(/\.\w+$/, "")),
  );
  let stem = STEM;
  for (let count = 2; taken.has(stem); count++) stem = `${STEM}-${count}`;
  const file = path.join(folder, stem + extension);
  const after = await formatWhole(file, updatesText(wanted));
  return { target: file, change: { file, bytes: undefined, before: "", after, sites: 0, isGenerated: true } };
}

/** Whether a file may share its stem with a new one: no import could take the one for the other. */
function mayShareStem(file: string, extension: string): boolean {
  const system = (ending: string): string => /^\.([cm]?)[jt]sx?$/.exec(ending)?.[1] ?? "";
  return system(path.extname(file)) !== system(extension);
}

/** A TypeScript file ends it as its other relative imports end, or as its package's do. */
function specifierOf({ file, before, flavour, survey }: Caller, target: string, settingsOf: SettingsOf): string {
  const specifier = relativeSpecifier(file, target);
  if (flavour !== "typescript") return specifier;
  const byFormat = settingsOf(file).format === "module" && isTypeScript(file) ? ".js" : "";
  const ending = importExtensionIn(before) ?? survey.importExtension ?? byFormat;
  return specifier.replace(/\.([cm]?)ts$/, (_, system: string) =>
    ending === ".ts" ? `.${system}ts` : system || ending ? `.${system}js` : "",
  );
}
