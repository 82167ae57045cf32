import path from "node:path";
import type { CodeMapping } from "@volar/language-core";
import type { TypeScript } from "../reading/carried-tree.js";
import { readSites, type Sites } from "../reading/read-sites.js";
import { assemble, type Assembly } from "./code.js";
import { EDITS, OUTSIDE } from "./features.js";
import { Translator } from "./translator.js";

export interface Translation extends Assembly, Sites {
  source: string;
}

// References in the files that need them, and no root files, leave every other project just as `tsc` sees it.
const OPERATIONS = referenceTo(__dirname, "../declarations/index.d.ts");
const BUILT_INS = referenceTo(require.resolve("@demerara/helpers/package.json"), "../dist/types.d.ts");

/** Standard text for TypeScript to check in place of `source`, or undefined if it can check the file itself. */
export function translate(ts: TypeScript, fileName: string, source: string): Translation | undefined {
  const found = readSites(ts, fileName, source);
  if (!found) return undefined;
  // A `#!` line is legal only as a file's first.
  const body = new Translator(source, found.sites).file(/^#!.*/.exec(source)?.[0].length ?? 0);
  const head = [found.sites.length > 0 ? OPERATIONS : "", found.hasBuiltIns ? BUILT_INS : ""];
  const assembly = assemble(source, [head, body]);
  assembly.mappings.push(acrossSites(assembly.mappings));
  return { ...assembly, ...found, source };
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
