import type * as ES from "estree";

/** A step's key that is not computed. It is no identifier or literal, so no rule takes it for a variable or a value. */
export interface PathName extends ES.BaseNode {
  type: "PathName";
  name: string;
}

export interface PathStep extends ES.BaseNode {
  type: "PathStep";
  key: PathName | ES.Expression;
  computed: boolean;
  optional: boolean;
}

export interface PathProperty extends ES.BaseNode {
  type: "PathProperty";
  path: PathStep[];
  value: ES.Expression;
}

export interface DeleteProperty extends ES.BaseNode {
  type: "DeleteProperty";
  path: PathStep[];
}

export interface MergeProperty extends ES.BaseNode {
  type: "MergeProperty";
  path: PathStep[];
  optional: boolean;
  expression: ES.ObjectExpression;
}

export interface OldValueProperty extends ES.BaseNode {
  type: "OldValueProperty";
  path: PathStep[];
  name: ES.Identifier;
  value: ES.Expression;
}

export interface CompoundProperty extends ES.BaseNode {
  type: "CompoundProperty";
  path: PathStep[];
  operator: string;
  value: ES.Expression;
}

export interface ContainerUpdate extends ES.BaseNode {
  type: "ContainerUpdate";
  object: ES.Expression;
  optional: boolean;
  expression: ES.ObjectExpression;
}

export type PathEntry = PathProperty | DeleteProperty | MergeProperty | OldValueProperty | CompoundProperty;
export type Entry = ES.Property | ES.SpreadElement | PathEntry;

/**
 * A construct is a shell around the standard node that it looks like. Rules that check contents, such as
 * `no-dupe-keys`, reach the inner node. Rules that reason from outside, such as "a new object never equals anything",
 * meet a type that they do not know, and hold back.
 */
export interface Shell extends ES.BaseNode {
  type: "RecordExpression" | "TupleExpression" | "NegatedInExpression" | "PathObjectExpression";
  expression: ES.Expression;
}

export type AnyNode = ES.Node | Shell | ContainerUpdate | PathEntry | PathStep | PathName;

/** ESLint's own types know only standard nodes. */
export function asStandard(node: AnyNode): ES.Node {
  return node as ES.Node;
}

export function parentOf(node: AnyNode): AnyNode {
  return (node as AnyNode & { parent: AnyNode }).parent;
}

export function entriesOf(literal: ES.ObjectExpression): Entry[] {
  return literal.properties;
}

/** The steps of an entry. An ordinary property is a path of one step. */
export function stepsOf(entry: ES.Property | PathEntry): Array<PathStep | ES.Property> {
  return entry.type === "Property" ? [entry] : entry.path;
}
