import type { Dialect } from "../dialect.js";
import type { Token } from "../scan/token.js";
import { tokenize } from "../scan/tokenize.js";
import type { Findings } from "./construct.js";
import { findAttributes } from "./find-attributes.js";
import { findLiterals } from "./find-literals.js";
import { findNegations } from "./find-negations.js";
import { PathFinder } from "./find-paths.js";

export interface Scan extends Findings {
  /** The positions at which the scan had to choose, in order. */
  doubts: number[];
}

/** Guesses a file's constructs. `revised` holds the doubts to decide the other way, and the guesses to withdraw. */
export function scan(
  source: string,
  dialect: Dialect,
  revised: ReadonlySet<number> = new Set(),
): Scan & { tokens: Token[] } {
  const { tokens, doubts } = tokenize(source, dialect, revised);
  const decide = (at: number, likely: boolean): boolean => {
    doubts.push(at);
    return likely !== revised.has(at);
  };

  const found: Findings = { constructs: [], suspects: [] };
  findNegations(source, tokens, dialect, found);
  findLiterals(tokens, found);
  new PathFinder(source, tokens, dialect, found, decide).run();
  findAttributes(tokens, found);

  return {
    tokens,
    constructs: found.constructs.filter(({ start }) => !revised.has(start)),
    suspects: found.suspects,
    doubts: doubts.sort((a, b) => a - b),
  };
}
