import type { Dialect } from "../dialect.js";
import { Doubts, type Revisions } from "../scan/doubts.js";
import type { Token } from "../scan/token.js";
import { tokenize } from "../scan/tokenize.js";
import type { Findings } from "./construct.js";
import { findAttributes } from "./find-attributes.js";
import { findLiterals } from "./find-literals.js";
import { findNegations } from "./find-negations.js";
import { PathFinder } from "./find-paths.js";

export interface Scan extends Findings {
  tokens: Token[];
  /** The positions at which the scan had to choose, in order. */
  doubts: number[];
}

/** Guesses a file's constructs. `revised` holds the doubts to decide the other way, and the guesses to withdraw. */
export function scan(source: string, dialect: Dialect, revised: Revisions = new Map()): Scan {
  const doubts = new Doubts(revised);
  const tokens = tokenize(source, dialect, doubts);

  const found: Findings = { constructs: [], suspects: [] };
  findNegations(source, tokens, dialect, found);
  findLiterals(tokens, found);
  new PathFinder(source, tokens, dialect, found, doubts).run();
  findAttributes(tokens, found);

  return {
    tokens,
    constructs: found.constructs.filter(({ start }) => !revised.has(start)),
    suspects: found.suspects,
    doubts: doubts.positions.sort((a, b) => a - b),
  };
}
