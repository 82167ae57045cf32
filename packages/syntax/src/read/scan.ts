import type { Findings } from "../constructs/construct.js";
import { GRAMMARS } from "../constructs/index.js";
import type { Dialect } from "../dialect.js";
import { Doubts, type Revisions } from "../scan/doubts.js";
import type { Token } from "../scan/token.js";
import { tokenize } from "../scan/tokenize.js";

export interface Scan extends Findings {
  tokens: Token[];
  /** The positions at which the scan had to choose, in order. */
  doubts: number[];
}

/** Every tool takes a quick look at a text and then reads it, and one scan serves both. */
let latest: { source: string; key: string; found: Scan } | undefined;

/** Guesses a file's constructs. `revised` holds the doubts to decide the other way, and the guesses to withdraw. */
export function scan(source: string, dialect: Dialect, revised: Revisions = new Map()): Scan {
  if (revised.size > 0) return scanAnew(source, dialect, revised);
  const key = JSON.stringify(dialect);
  if (latest?.source !== source || latest.key !== key)
    latest = { source, key, found: scanAnew(source, dialect, revised) };
  return latest.found;
}

function scanAnew(source: string, dialect: Dialect, revised: Revisions): Scan {
  const doubts = new Doubts(revised);
  const tokens = tokenize(source, dialect, doubts);

  const found: Findings = { constructs: [], suspects: [] };
  for (const { find } of GRAMMARS) find({ source, tokens, dialect, doubts, found });

  return {
    tokens,
    constructs: found.constructs.filter(({ start }) => !revised.has(start)),
    suspects: found.suspects,
    doubts: doubts.positions.sort((a, b) => a - b),
  };
}
