import type * as t from "@babel/types";

/** What every node has: its place in the user's text, and its comments. */
type Located = Omit<t.Noop, "type">;

/** `a !in b` and `a !instanceof b`. */
export interface NegatedInExpression extends Located {
  type: "NegatedInExpression";
  operator: "!in" | "!instanceof";
  left: t.Expression | t.PrivateName;
  right: t.Expression;
}

/** `#{ … }`. */
export interface RecordExpression extends Located {
  type: "RecordExpression";
  properties: Array<t.ObjectProperty | t.SpreadElement | PathEntry>;
}

/** `#[ … ]`. */
export interface TupleExpression extends Located {
  type: "TupleExpression";
  elements: Array<t.Expression | t.SpreadElement>;
}

/** One step of a path. Its range covers the dot or the brackets. Only a first step has a plain string or number. */
export interface PathStep extends Located {
  type: "PathStep";
  key: t.Expression;
  computed: boolean;
  /** Whether it starts with `?.`, so that the entry is skipped if the steps before it lead to nothing. */
  optional: boolean;
  /** Whether TypeScript's `!` follows it, outside its range. */
  nonNull: boolean;
}

/** `a.b[c]: value`, with two steps or more. */
export interface PathProperty extends Located {
  type: "PathProperty";
  path: PathStep[];
  value: t.Expression;
}

/** `delete a.b[c]`, with one step or more. */
export interface DeleteProperty extends Located {
  type: "DeleteProperty";
  path: PathStep[];
}

/** `a.b.{ … }` and `a.b?.{ … }` as an entry, with one step or more. */
export interface MergeProperty extends Located {
  type: "MergeProperty";
  path: PathStep[];
  /** Whether `?.` stands before the braces. */
  optional: boolean;
  properties: UpdateEntry[];
}

/** `a.b as name: value`, with one step or more. Only `value` sees `name`. */
export interface OldValueProperty extends Located {
  type: "OldValueProperty";
  path: PathStep[];
  name: t.Identifier;
  value: t.Expression;
}

/** `a.b += value`, for each assignment operator but `=`, with one step or more. */
export interface CompoundProperty extends Located {
  type: "CompoundProperty";
  path: PathStep[];
  operator: CompoundOperator;
  value: t.Expression;
}

export type CompoundOperator =
  `${"+" | "-" | "*" | "/" | "%" | "**" | "<<" | ">>" | ">>>" | "&" | "|" | "^" | "&&" | "||" | "??"}=`;

export type PathEntry = PathProperty | DeleteProperty | MergeProperty | OldValueProperty | CompoundProperty;

/** An entry of an update or a merge. `key: value` and shorthand keep their standard node. */
export type UpdateEntry = t.ObjectProperty | t.SpreadElement | PathEntry;

/** `value.{ … }` and `value?.{ … }`. */
export interface ContainerUpdate extends Located {
  type: "ContainerUpdate";
  object: t.Expression;
  /** Whether `?.` stands before the braces. */
  optional: boolean;
  /** Whether it is a link of an optional chain, as in `a?.b.{ … }`. In Babel's trees only: ESTree has a node for chains. */
  inChain: boolean;
  properties: UpdateEntry[];
}

/** A plain object literal keeps its standard type, and holds paths among its entries. */
export interface ObjectWithPaths extends Located {
  type: "ObjectExpression";
  properties: Array<t.ObjectProperty | t.ObjectMethod | t.SpreadElement | PathEntry>;
}

export type DemeraraExpression =
  NegatedInExpression | RecordExpression | TupleExpression | ObjectWithPaths | ContainerUpdate;

/** `if (const a = b) …` and `if (declaration; test) …`. With no `test`, the one declared name is the test. */
export interface IfDeclarationStatement extends Located {
  type: "IfDeclarationStatement";
  declaration: t.VariableDeclaration;
  test: t.Expression | null;
  consequent: t.Statement;
  alternate: t.Statement | null;
}

/** `while (const a = b) …` and `while (declaration; test) …`. */
export interface WhileDeclarationStatement extends Located {
  type: "WhileDeclarationStatement";
  declaration: t.VariableDeclaration;
  test: t.Expression | null;
  body: t.Statement;
}

/** `export ** from "./Name.js"`. */
export interface ExportStarStarDeclaration extends Located {
  type: "ExportStarStarDeclaration";
  source: t.StringLiteral;
  attributes?: t.ImportAttribute[] | null;
  /** The name that the default export takes. */
  defaultName: string;
}

/** `for (key has in object) …`. */
export interface ForHasInStatement extends Located {
  type: "ForHasInStatement";
  left: t.ForInStatement["left"];
  right: t.Expression;
  body: t.Statement;
}

export type DemeraraStatement =
  IfDeclarationStatement | WhileDeclarationStatement | ExportStarStarDeclaration | ForHasInStatement;

/** How the author wrote a declaration's attributes. It is kept in `extra.attributeSpelling`, unless it is standard. */
export type AttributeSpelling = "angle" | "bare" | "assert";

/** The children of Demerara's own nodes, in source order. */
export const VISITOR_KEYS = {
  NegatedInExpression: ["left", "right"],
  RecordExpression: ["properties"],
  TupleExpression: ["elements"],
  PathProperty: ["path", "value"],
  DeleteProperty: ["path"],
  MergeProperty: ["path", "properties"],
  OldValueProperty: ["path", "name", "value"],
  CompoundProperty: ["path", "value"],
  PathStep: ["key"],
  ContainerUpdate: ["object", "properties"],
  IfDeclarationStatement: ["declaration", "test", "consequent", "alternate"],
  WhileDeclarationStatement: ["declaration", "test", "body"],
  ExportStarStarDeclaration: ["source", "attributes"],
  ForHasInStatement: ["left", "right", "body"],
} as const;

const PATH_ENTRIES: ReadonlySet<string> = new Set<PathEntry["type"]>([
  "PathProperty",
  "DeleteProperty",
  "MergeProperty",
  "OldValueProperty",
  "CompoundProperty",
]);

export function isPathEntry(entry: { type: string }): entry is PathEntry {
  return PATH_ENTRIES.has(entry.type);
}
