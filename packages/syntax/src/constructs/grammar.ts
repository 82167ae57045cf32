import type { Carrier } from "../carrier/carrier.js";
import type { TreeNode } from "../carrier/tree.js";
import type { Dialect } from "../dialect.js";
import type { LocatedError } from "../errors/located-error.js";
import type { Doubts } from "../scan/doubts.js";
import type { Token } from "../scan/token.js";
import type { Construct, Fault, Findings, Span } from "./construct.js";
import type { Revival } from "./revival.js";

/** The reader's part of one construct. */
export interface Grammar {
  kinds: ReadonlyArray<Construct["kind"]>;
  /** Guesses from the tokens where the construct stands, and gives the edits that carry it. */
  find(search: Search): void;
  /** For each type of standard node that can be its carrier, what confirms the guess and makes Demerara's node. */
  revivers: Record<string, Reviver>;
  /** Finds the errors that only the whole revived program shows. It runs if the file has the construct. */
  check?(program: TreeNode, revival: Revival): void;
  /** Gives a better account of one of the stock parser's errors. `isOn` is the construct's option. */
  explain?(failure: Failure, isOn: boolean): Fault | undefined;
  /** Guesses whose carrier never parses, but lets the parser on to the real error. */
  findUnclosed?(tokens: Token[], dialect: Dialect): Construct[];
  /** Guesses for an editor, at what is still being typed. */
  findUnfinished?(tokens: Token[], dialect: Dialect): Construct[];
}

export interface Search {
  source: string;
  tokens: Token[];
  dialect: Dialect;
  doubts: Doubts;
  found: Findings;
}

/** Parents come before their children. */
export type Reviver = (node: TreeNode, revival: Revival) => void;

export interface Failure {
  carrier: Carrier;
  error: LocatedError;
  /** The word or character of the source at which the parser stopped. */
  word: Span;
}
