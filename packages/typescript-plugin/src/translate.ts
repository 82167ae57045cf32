import path from "node:path";
import type { CodeMapping } from "@volar/language-core";
import { sitesOf } from "./constructs/index.js";
import type { Problem } from "./reading/problems.js";
import { readFile, type Reading } from "./reading/read-file.js";
import { SourceTree } from "./reading/source-tree.js";
import { usesBuiltIns } from "./reading/uses-built-ins.js";
import { assemble, type Assembly } from "./translation/code.js";
import { EDITS, OUTSIDE } from "./translation/features.js";
import { type Mode, type Site, Translator } from "./translation/translator.js";

export interface Translation extends Assembly {
  source: string;
  /** If there are any, they take the place of TypeScript's syntax errors. */
  problems: Problem[];
  warnings: Problem[];
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
/** TypeScript's own library and those of packages: much text, and none of it new syntax. */
const PUBLISHED_DECLARATIONS = /[\\/]node_modules[\\/].*\.d\.[cm]?ts$/;

// References in the files that need them, and no root files, leave every other project just as `tsc` sees it.
const OPERATIONS = referenceTo(__dirname, "declarations/index.d.ts");
const BUILT_INS = referenceTo(require.resolve("@demerara/helpers/package.json"), "../dist/types.d.ts");
/**
 * In a declaration, TypeScript names a type only by a package that it has seen the project resolve. Which of these
 * does depends on the install. The error for the other lies in generated text.
 */
const RECORD_NAMES = ["@demerara", "demerara"]
  .map((name) => `/// <reference types="${name}/helpers/records" />\n`)
  .join("");

export function isTranslatable(fileName: string): boolean {
  return SCRIPT.test(fileName) && !PUBLISHED_DECLARATIONS.test(fileName);
}

/** Standard text for TypeScript to check in place of `source`, or undefined if it can check the file itself. */
export function translate(fileName: string, source: string, mode?: Mode): Translation | undefined {
  const reading = isTranslatable(fileName) ? readFile(fileName, source) : undefined;
  if (!reading) return undefined;
  const tree = reading.tree && new SourceTree(source, reading.tree.program);
  const sites = tree ? sitesOf(tree) : [];
  const head = tree ? referencesFor(tree, sites) : "";
  const problems = problemsOf(reading, tree, sites);
  const { warnings } = reading;
  if (!head && problems.length + warnings.length === 0) return undefined;

  // A byte order mark and a `#!` line are legal only at a file's start.
  const body = new Translator(source, sites, mode).file(/^\uFEFF?(?:#!.*)?/.exec(source)![0].length);
  const assembly = assemble(source, [head, body]);
  assembly.mappings.push(acrossSites(assembly.mappings));
  return { ...assembly, source, problems, warnings };
}

function referencesFor(tree: SourceTree, sites: Site[]): string {
  const hasBuiltIns = usesBuiltIns(tree);
  const hasRecords = hasBuiltIns || tree.all("RecordExpression", "TupleExpression").length > 0;
  return [sites.length > 0 ? OPERATIONS : "", hasBuiltIns ? BUILT_INS : "", hasRecords ? RECORD_NAMES : ""].join("");
}

function problemsOf({ refusal, mended }: Reading, tree: SourceTree | undefined, sites: Site[]): Problem[] {
  // Each later error tends to follow from the first, which the reader words better.
  if (refusal) return [refusal];
  // TypeScript finds a syntax error that is outside the sites. One inside may fall on generated text.
  const isInSite = ({ start }: Problem) => sites.some((site) => site.start < start && start <= site.end);
  const found = tree?.problems ?? [];
  return found.length > 0 || mended.some(isInSite) ? [...found, ...mended] : [];
}

/** Volar keeps an edit only if both its ends lie in one mapping. This one lets an edit take in whole sites. */
function acrossSites(mappings: CodeMapping[]): CodeMapping {
  const outside = mappings.filter(({ data }) => data === OUTSIDE);
  return {
    sourceOffsets: outside.flatMap(({ sourceOffsets }) => sourceOffsets),
    generatedOffsets: outside.flatMap(({ generatedOffsets }) => generatedOffsets),
    lengths: outside.flatMap(({ lengths }) => lengths),
    data: EDITS,
  };
}

function referenceTo(...parts: string[]): string {
  return `/// <reference path="${path.join(...parts).replaceAll("\\", "/")}" />\n`;
}
