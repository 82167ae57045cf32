// Which sites share a fast function. V8 stays fast while a place in the code has seen up to four shapes, and each site
// may bring its own. So a function is written again for every four sites that need it.
import type { types as t } from "@babel/core";
import { walk } from "@demerara/lowering";
import { isPathEntry, type PathEntry } from "@demerara/syntax";
import type { Writer } from "../writer.js";

const SITES_OF_FUNCTION = 4;
/** A file with one path more often than this is generated, and its shapes repeat. Copies would only slow its build. */
const MOST_SITES_APART = 64;

interface Counts {
  /** How often each path is still to come, as of the first time that a function had its fill of sites. */
  paths?: Map<string, number>;
  /** How many sites have needed each function so far. */
  sites: Map<string, number>;
}

const countsOfFile = new WeakMap<t.Program, Counts>();

/** The key of the function that the next site with this `text` calls. `at` is its first entry. */
export function nextFunctionKey(writer: Writer, text: string, at: { type: string }): string {
  const { program } = writer.site.file;
  const counts: Counts = countsOfFile.get(program) ?? { sites: new Map() };
  countsOfFile.set(program, counts);
  const copy = Math.floor(count(counts.sites, text) / SITES_OF_FUNCTION);
  const isGenerated =
    copy > 0 && isPathEntry(at) && (counts.paths ??= pathsIn(writer)).get(spell(at))! > MOST_SITES_APART;
  return `${isGenerated ? 0 : copy} ${text}`;
}

function pathsIn({ t, site: { file } }: Writer): Map<string, number> {
  const paths = new Map<string, number>();
  walk(file.program, t, (node: { type: string }) => isPathEntry(node) && count(paths, spell(node)));
  return paths;
}

/** Adds one, and gives the count before. */
function count(counts: Map<string, number>, key: string): number {
  const before = counts.get(key) ?? 0;
  counts.set(key, before + 1);
  return before;
}

function spell({ path }: PathEntry): string {
  return path.map(({ key, computed }) => (!computed && key.type === "Identifier" ? key.name : "[]")).join(".");
}
