import type { ErrorCode, ErrorDetails } from "../errors/catalogue.js";
import type { AttributeSpelling } from "../nodes.js";

/** A stretch of the user's text. */
export interface Span {
  start: number;
  end: number;
}

/** Puts `text` in place of a span. No edit adds or removes a line break, so lines keep their numbers. */
export interface Edit extends Span {
  text: string;
}

/** A compile error, before it has a line and column. */
export interface Fault extends Span {
  code: ErrorCode;
  details?: ErrorDetails;
}

interface Carried extends Span {
  /** What makes it standard text. */
  edits: Edit[];
  /** Raised if the parse confirms the construct. */
  fault?: Fault;
}

/** The operator. `a !in b` is carried as `a  in b`. */
export interface NegationConstruct extends Carried {
  kind: "negation";
}

/** The whole literal. `#{ … }` is carried as `0[{ … }]`, and `#[ … ]` as `0[[ … ]]`. */
export interface LiteralConstruct extends Carried {
  kind: "record" | "tuple";
}

/** An entry up to its last step. `a.b[c]: v` is carried as `[_.a.b[c]]: v`, and `delete a.b` as `[_.a.b]:0`. */
export interface PathConstruct extends Carried {
  kind: "path" | "delete";
  steps: Span[];
}

/** From the keyword to the end of the list. It is carried as `with { … }`. */
export interface AttributesConstruct extends Carried {
  kind: "attributes";
  spelling: AttributeSpelling;
}

export type Construct = NegationConstruct | LiteralConstruct | PathConstruct | AttributesConstruct;

/** Text that is a misused construct, if the parser fails between `from` and `to`, both included. */
export interface Suspect {
  from: number;
  to: number;
  fault: Fault;
}

export interface Findings {
  constructs: Construct[];
  suspects: Suspect[];
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
