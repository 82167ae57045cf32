import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import { isPathEntry, type ObjectWithPaths, type PathEntry, type RecordExpression } from "@demerara/syntax";
import type { Types } from "./writer.js";

export type LiteralWithPaths = ObjectWithPaths | RecordExpression;
type StandardEntry = t.ObjectExpression["properties"][number];

/** A step's key: a name if it is known at compile time, or else the user's expression. */
export type Key = string | t.Expression;

export interface SetEntry {
  type: "set";
  node: PathEntry | StandardEntry;
  path: Key[];
  value: t.Expression;
}

export interface DeleteEntry {
  type: "delete";
  node: PathEntry;
  path: Key[];
}

/** A standard entry that the engine must evaluate itself, with the helper that applies it. */
export interface OtherEntry {
  type: "addEntries" | "addMethod" | "setPrototype";
  node: StandardEntry;
}

export type Entry = SetEntry | DeleteEntry | OtherEntry;

/** A literal, as a standard one that holds the entries before the first path, and the entries to apply to that. */
export interface Literal {
  node: LiteralWithPaths;
  head: t.ObjectExpression;
  entries: Entry[];
  isRecord: boolean;
  hasSpread: boolean;
  hasGetter: boolean;
}

export function splitLiteral(t: Types, node: LiteralWithPaths): Literal {
  const all: Array<StandardEntry | PathEntry> = node.properties;
  const first = all.findIndex(isPathEntry);
  return {
    node,
    head: placeAt(t.objectExpression(all.slice(0, first) as StandardEntry[]), node),
    entries: all.slice(first).map(readEntry),
    isRecord: node.type === "RecordExpression",
    hasSpread: all.some((entry) => entry.type === "SpreadElement"),
    hasGetter: all.some((entry) => entry.type === "ObjectMethod" && entry.kind === "get"),
  };
}

export function readEntry(node: StandardEntry | PathEntry): Entry {
  if (node.type === "DeleteProperty") return { type: "delete", node, path: node.path.map(readKey) };
  if (node.type === "PathProperty") return { type: "set", node, path: node.path.map(readKey), value: node.value };
  if (isPathEntry(node)) throw new Error(`${node.type} has no lowering.`);
  if (node.type === "ObjectMethod") return { type: "addMethod", node };
  if (node.type === "SpreadElement" || node.computed) return { type: "addEntries", node };
  const key = readKey(node as { key: t.Expression; computed: boolean });
  if (key === "__proto__" && !node.shorthand) return { type: "setPrototype", node };
  return { type: "set", node, path: [key], value: node.value as t.Expression };
}

function readKey({ key, computed }: { key: t.Expression; computed: boolean }): Key {
  if (key.type === "Identifier" && !computed) return key.name;
  return key.type === "StringLiteral" ? key.value : key;
}
