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

export type PathEntry = PathProperty | DeleteProperty;

/** A plain object literal keeps its standard type, and holds paths among its entries. */
export interface ObjectWithPaths extends Located {
  type: "ObjectExpression";
  properties: Array<t.ObjectProperty | t.ObjectMethod | t.SpreadElement | PathEntry>;
}

export type DemeraraExpression = NegatedInExpression | RecordExpression | TupleExpression | ObjectWithPaths;

/** How the author wrote a declaration's attributes. It is kept in `extra.attributeSpelling`, unless it is standard. */
export type AttributeSpelling = "angle" | "bare" | "assert";

/** The children of Demerara's own nodes, in source order. */
export const VISITOR_KEYS = {
  NegatedInExpression: ["left", "right"],
  RecordExpression: ["properties"],
  TupleExpression: ["elements"],
  PathProperty: ["path", "value"],
  DeleteProperty: ["path"],
  PathStep: ["key"],
} as const;

export function isPathEntry(entry: { type: string }): entry is PathEntry {
  return entry.type === "PathProperty" || entry.type === "DeleteProperty";
}
