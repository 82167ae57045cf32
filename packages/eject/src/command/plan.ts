// Works out every change, and writes nothing.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { describeError } from "@demerara/syntax";
import { helpersPackageFor, mayNeedLowering } from "@demerara/transform";
import { describeContainers } from "@demerara/typescript-plugin/containers";
import { ejectText, parse } from "../eject-text.js";
import type { EjectSettings } from "../settings.js";
import { decode } from "./encoding.js";
import { formatChanges } from "./prettier.js";
import { Progress } from "./progress.js";
import { isComponent, scriptsOf } from "./scripts.js";
import { isTypeScript, libraryYearOf, nearestFolderWith, type SettingsOf, shown, sourcesIn } from "./sources.js";
import { type Survey, surveyOf } from "./survey.js";
import { type Caller, placeUpdates } from "./updates-file.js";

export interface Change {
  readonly file: string;
  /** What the file holds now, if it exists. */
  readonly bytes: Buffer | undefined;
  readonly before: string;
  readonly after: string;
  readonly sites: number;
  /** Whether it is a file of update functions. */
  readonly isGenerated?: boolean;
}

export interface Plan {
  readonly changes: Change[];
  readonly errors: string[];
  /** What is left to do by hand. */
  readonly notes: string[];
  /** The text that each source will have. */
  readonly texts: Map<string, string>;
  readonly surveys: Map<string, Survey>;
}

type Draft = Change & Caller;

/** Stands for the specifier of the update functions until it is known where they go. */
const PLACEHOLDER = randomUUID();

export async function planChanges(files: string[], settingsOf: SettingsOf, assumePlain: boolean): Promise<Plan> {
  const plan: Plan = { changes: [], errors: [], notes: [], texts: new Map(), surveys: new Map() };
  const progress = new Progress();
  progress.show("Reading types", 0, files.length);
  const containers = await describeContainers(files.filter(hasTypes));

  const drafts: Draft[] = [];
  for (const [index, file] of files.entries()) {
    progress.show("Ejecting", index, files.length);
    const root = nearestFolderWith(path.dirname(file), "package.json") ?? "";
    if (!plan.surveys.has(root))
      plan.surveys.set(
        root,
        surveyOf(root ? [...new Set([...sourcesIn(root), ...files.filter((other) => other.startsWith(root))])] : files),
      );
    try {
      const draft = draftOf(file, plan, plan.surveys.get(root)!, {
        ...settingsFor(file, settingsOf),
        assumePlain,
        kinds: containers.get(file),
      });
      if (draft.after !== draft.before) drafts.push(draft);
    } catch (error) {
      plan.errors.push(messageOf(error, file));
    }
  }
  if (plan.errors.length === 0) await finish(plan, drafts, settingsOf, progress);
  progress.clear();
  return plan;
}

/** In JavaScript the checker's types are guesses. */
function hasTypes(file: string): boolean {
  return isTypeScript(file) && !/\.d\.[cm]?ts$/i.test(file);
}

function settingsFor(file: string, settingsOf: SettingsOf): EjectSettings {
  const project = settingsOf(file);
  return {
    filename: file,
    options: project.presetOptions,
    cwd: project.configFolder,
    format: isComponent(file) ? "module" : (project.format ?? "commonjs"),
    libraryYear: libraryYearOf(file, project),
    checksIndexes: project.compilerOptions?.noUncheckedIndexedAccess,
    helpersPackage: helpersPackageFor(file),
    updatesSpecifier: PLACEHOLDER,
  };
}

function draftOf(file: string, plan: Plan, survey: Survey, settings: EjectSettings): Draft {
  const bytes = fs.readFileSync(file);
  const before = decode(bytes);
  const draft = {
    file,
    bytes,
    before,
    after: before,
    sites: 0,
    functions: [] as string[],
    flavour: "module" as Caller["flavour"],
    survey,
  };
  for (const { start, end, language } of scriptsOf(file, before).reverse()) {
    // Blank lines stand for what comes before a component's script, so that errors have the file's own lines.
    const above = "\n".repeat(before.slice(0, start).split("\n").length - 1);
    const text = above + before.slice(start, end);
    const own = { ...settings, language, project: survey };
    const { code, sites, functions, moduleStyle, notes } = ejectText(text, own);
    if (code !== text || !mayNeedLowering(text, own)) checkIsReadable(code, own, code !== text);
    draft.after = draft.after.slice(0, start) + code.slice(above.length) + draft.after.slice(end);
    draft.sites += code === text ? 0 : sites;
    draft.functions.push(...functions);
    if (isTypeScript(file) || language?.startsWith("ts")) draft.flavour = "typescript";
    else if (moduleStyle === "require") draft.flavour = "commonjs";
    plan.notes.push(...notes.map(({ message }) => `${shown(file)}: ${message}`));
  }
  plan.texts.set(file, draft.after);
  return draft;
}

/** A text that had nothing to eject may be in any dialect that the host takes. */
function checkIsReadable(code: string, settings: EjectSettings, isEjected: boolean): void {
  try {
    parse(code, settings, !isEjected);
  } catch (error) {
    throw isEjected ? new Error(describeError("eject-unreadable-output", { cause: (error as Error).message })) : error;
  }
}

async function finish(plan: Plan, drafts: Draft[], settingsOf: SettingsOf, progress: Progress): Promise<void> {
  let current = drafts[0];
  try {
    const { changes, specifiers } = await placeUpdates(
      drafts.filter(({ functions }) => functions.length > 0),
      settingsOf,
    );
    for (current of drafts) {
      progress.show("Formatting", plan.changes.length, drafts.length);
      const { file, before } = current;
      const text = current.after.replaceAll(PLACEHOLDER, () => specifiers.get(file)!.replace(/["'\\]/g, "\\$&"));
      const after = isComponent(file) ? text : await formatChanges(file, before, text);
      plan.changes.push({ ...current, after });
      plan.texts.set(file, after);
    }
    plan.changes.push(...changes);
  } catch (error) {
    plan.errors.push(messageOf(error, current!.file));
  }
}

function messageOf(error: unknown, file: string): string {
  const { message } = error as Error;
  return `${shown(file)}: ${message.startsWith(`${file}: `) ? message.slice(file.length + 2) : message}`;
}
