// What the rest of a package does that each of its files must allow for, whether or not it is being ejected too.
import fs from "node:fs";
import { freeReads } from "../analysis/free-reads.js";
import { Hazards } from "../analysis/hazards.js";
import { Names } from "../analysis/names.js";
import { Tree } from "../analysis/tree.js";
import { usesOfModules } from "../built-ins/modules.js";
import { parse } from "../eject-text.js";
import type { ProjectFacts } from "../settings.js";
import { decode } from "./encoding.js";
import { scriptsOf } from "./scripts.js";
import { isTypeScript } from "./sources.js";
import { isUpdatesFile } from "./updates-text.js";

export interface Survey extends ProjectFacts {
  hasRecords: boolean;
  hasExoticObjects: boolean;
  /** How its TypeScript files end a relative import: `.js`, `.ts` or with nothing. */
  importExtension: string | undefined;
  /** The files of update functions that an earlier run wrote. */
  readonly updatesFiles: string[];
}

const MAY_MATTER =
  /\bget\s+[^\s=(]|defineProp|BuiltInModule|["'](js|std):|#[{[]|\bRecord\b(?!<)|Tuple|parseImmutable|record-tuple|Object\.create|groupBy|Proxy|__proto__/;

export function surveyOf(files: readonly string[]): Survey {
  const survey = {
    getters: new Set<string>(),
    ownGetters: new Set<string>(),
    moduleUses: new Set<string>(),
    hasRecords: false,
    hasExoticObjects: false,
    importExtension: undefined as string | undefined,
    updatesFiles: [] as string[],
  };
  for (const file of files) {
    const text = textOf(file);
    if (isUpdatesFile(text)) survey.updatesFiles.push(file);
    else if (isTypeScript(file)) survey.importExtension ??= importExtensionIn(text);
    for (const tree of isUpdatesFile(text) || !MAY_MATTER.test(text) ? [] : treesOf(file, text)) {
      const hazards = new Hazards(tree);
      for (const name of hazards.getters) survey.getters.add(name);
      for (const name of hazards.ownGetters) survey.ownGetters.add(name);
      for (const name of usesOfModules(tree)) survey.moduleUses.add(name);
      survey.hasExoticObjects ||= hazards.hasExoticObjects;
      survey.hasRecords ||= hasRecords(tree);
    }
  }
  return survey;
}

export function importExtensionIn(text: string): string | undefined {
  const found = /\bfrom\s*["']\.\.?\/(?:[^"']*\/)?[\w-]+(?:\.[cm]?([jt])sx?)?["']/.exec(text);
  return found ? (found[1] ? `.${found[1]}s` : "") : undefined;
}

function hasRecords(tree: Tree): boolean {
  const names = new Names(tree);
  const isSign = ({ type, name, value }: Tree["program"]): boolean =>
    /^(Record|Tuple)Expression$/.test(type) ||
    name === "parseImmutable" ||
    (type === "StringLiteral" && /^(js|std):record-tuple$|demerara\/helpers\/(records|js\/record-tuple)$/.test(value));
  return tree.nodes.some(isSign) || ["Record", "Tuple"].some((name) => freeReads(name, tree, names).length > 0);
}

// A file that cannot be read is reported if it is to be ejected, and tells nothing otherwise.
function textOf(file: string): string {
  try {
    return decode(fs.readFileSync(file));
  } catch {
    return "";
  }
}

function treesOf(filename: string, text: string): Tree[] {
  try {
    return scriptsOf(filename, text).map(
      ({ start, end, language }) => new Tree(parse(text.slice(start, end), { filename, language }).program),
    );
  } catch {
    return [];
  }
}
