import type { ErrorCode, ErrorDetails } from "../errors/catalogue.js";
import { type Feature, pluginName } from "../features.js";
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

/**
 * An entry, up to the end of its path. Each kind is carried as a computed property:
 *
 *     path      a.b[c]: v     [_.a.b[c]]: v
 *     delete    delete a.b    [_. a.b]:0
 *     merge     a.b.{ … }     [_.a.b]:{ … }
 *     oldValue  a.b as x: v   [_.a.b in x]: v
 *     compound  a.b += v      [_.a.b ]: v
 */
export interface PathConstruct extends Carried {
  kind: "path" | "delete" | "merge" | "oldValue" | "compound";
  steps: Span[];
  /** What follows the path of a merge, an old value or a compound entry: `.` or `?.`, `as`, or the operator. */
  operator?: Span;
}

/** From the dot to the closing brace. `value.{ … }` is carried as `value[{ … }]`. */
export interface UpdateConstruct extends Carried {
  kind: "update";
}

/**
 * From the keyword to the closing parenthesis. The carrier is one statement, so that it need not know where the body
 * ends, and that of `while` is a loop, so that a label on it can be continued:
 *
 *     if (const a = b; test)    if (0){const a = b;}else if( test)
 *     while (const a = b)       while (0)if(0){const a = b}else while(0)
 */
export interface ConditionConstruct extends Carried {
  kind: "condition";
  hasTest: boolean;
}

/** The two stars, which are carried as one. */
export interface ExportStarStarConstruct extends Carried {
  kind: "exportStarStar";
}

/** `has in`, which is carried as `in`. */
export interface HasInConstruct extends Carried {
  kind: "hasIn";
}

/** From the keyword to the end of the list. It is carried as `with { … }`. */
export interface AttributesConstruct extends Carried {
  kind: "attributes";
  spelling: AttributeSpelling;
}

export type Construct =
  | NegationConstruct
  | LiteralConstruct
  | PathConstruct
  | UpdateConstruct
  | AttributesConstruct
  | ConditionConstruct
  | ExportStarStarConstruct
  | HasInConstruct;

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

export function featureOff({ start, end }: Span, feature: Feature): Fault {
  return { start, end, code: "feature-off", details: { feature, plugin: pluginName(feature) } };
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(at: number, text: string): Edit {
  return { start: at, end: at, text };
}
