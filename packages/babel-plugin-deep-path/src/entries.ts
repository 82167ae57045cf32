import type { types as t } from "@babel/core";
import { type CompoundOperator, isPathEntry, type PathEntry, type UpdateEntry } from "@demerara/syntax";

export type StandardEntry = t.ObjectExpression["properties"][number];

/** A step's key: a name if it is known at compile time, or else the user's expression. */
export type Key = string | t.Expression;

interface WithPath {
  node: PathEntry | StandardEntry;
  path: Key[];
  /** For each `?.`, the number of steps before it. */
  guards: number[];
}

export interface SetEntry extends WithPath {
  type: "set";
  value: t.Expression;
}

export interface DeleteEntry extends WithPath {
  type: "delete";
}

/** `path as name: value`. */
export interface OldValueEntry extends WithPath {
  type: "oldValue";
  name: t.Identifier;
  value: t.Expression;
}

/** `path += value`, and the like. */
export interface CompoundEntry extends WithPath {
  type: "compound";
  operator: CompoundOperator;
  value: t.Expression;
}

export interface MergeEntry extends WithPath {
  type: "merge";
  entries: InnerEntry[];
}

/** `...value` in an update or a merge. */
export interface SpreadEntry {
  type: "spread";
  node: t.SpreadElement;
  value: t.Expression;
}

/** A standard entry of a literal that the engine must evaluate itself, with the helper that applies it. */
export interface OtherEntry {
  type: "addEntries" | "addMethod" | "setPrototype";
  node: StandardEntry;
}

export type ValueEntry = SetEntry | OldValueEntry | CompoundEntry;
export type EntryWithPath = ValueEntry | DeleteEntry | MergeEntry;
/** An entry of an update or a merge. */
export type InnerEntry = EntryWithPath | SpreadEntry;
export type Entry = InnerEntry | OtherEntry;

export function readLiteralEntry(node: StandardEntry | PathEntry): EntryWithPath | OtherEntry {
  if (isPathEntry(node)) return readPathEntry(node);
  if (node.type === "ObjectMethod") return { type: "addMethod", node };
  if (node.type === "SpreadElement" || node.computed) return { type: "addEntries", node };
  const entry = readProperty(node);
  return entry.path[0] === "__proto__" && !node.shorthand ? { type: "setPrototype", node } : entry;
}

export function readInnerEntry(node: UpdateEntry): InnerEntry {
  if (isPathEntry(node)) return readPathEntry(node);
  return node.type === "SpreadElement" ? { type: "spread", node, value: node.argument } : readProperty(node);
}

export function hasPath(entry: Entry): entry is EntryWithPath {
  return "path" in entry;
}

/** Whether the entry's value is evaluated before its path is walked. */
export function isPlainSet(entry: Entry): boolean {
  return entry.type === "set" && entry.guards.length === 0;
}

export function needsOldValue({ operator }: CompoundEntry): boolean {
  return operator !== "??=" && operator !== "||=";
}

function readPathEntry(node: PathEntry): EntryWithPath {
  const guards = node.path.flatMap(({ optional }, index) => (optional ? [index] : []));
  const common = { node, path: node.path.map(readKey), guards };
  switch (node.type) {
    case "PathProperty":
      return { ...common, type: "set", value: node.value };
    case "DeleteProperty":
      return { ...common, type: "delete" };
    case "OldValueProperty":
      return { ...common, type: "oldValue", name: node.name, value: node.value };
    case "CompoundProperty":
      return { ...common, type: "compound", operator: node.operator, value: node.value };
    case "MergeProperty":
      if (node.optional) guards.push(node.path.length);
      return { ...common, type: "merge", entries: node.properties.map(readInnerEntry) };
  }
}

function readProperty(node: t.ObjectProperty): SetEntry {
  const key = readKey(node as { key: t.Expression; computed: boolean });
  return { type: "set", node, path: [key], guards: [], value: node.value as t.Expression };
}

function readKey({ key, computed }: { key: t.Expression; computed: boolean }): Key {
  if (key.type === "Identifier" && !computed) return key.name;
  return key.type === "StringLiteral" ? key.value : key;
}
