import type { types as t } from "@babel/core";
import { placeAt } from "@demerara/lowering";
import { isPathEntry, type ObjectWithPaths, type PathEntry, type RecordExpression } from "@demerara/syntax";
import { type EntryWithPath, type OtherEntry, readLiteralEntry, type StandardEntry } from "./entries.js";
import type { Types } from "./writer.js";

export type LiteralWithPaths = ObjectWithPaths | RecordExpression;

/** A literal, as a standard one that holds the entries before the first path, and the entries to apply to that. */
export interface Literal {
  node: LiteralWithPaths;
  head: t.ObjectExpression;
  entries: Array<EntryWithPath | OtherEntry>;
  isRecord: boolean;
  hasSpread: boolean;
  hasGetter: boolean;
  /** Whether its object has no accessor and the usual prototype, so that its keys can be read and assigned directly. */
  isPlain: boolean;
}

export function splitLiteral(t: Types, node: LiteralWithPaths): Literal {
  const all: Array<StandardEntry | PathEntry> = node.properties;
  const first = all.findIndex(isPathEntry);
  return {
    node,
    head: placeAt(t.objectExpression(all.slice(0, first) as StandardEntry[]), node),
    entries: all.slice(first).map(readLiteralEntry),
    isRecord: node.type === "RecordExpression",
    hasSpread: all.some((entry) => entry.type === "SpreadElement"),
    hasGetter: all.some((entry) => entry.type === "ObjectMethod" && entry.kind === "get"),
    isPlain: all.every(keepsObjectPlain),
  };
}

function keepsObjectPlain(entry: StandardEntry | PathEntry): boolean {
  if (entry.type === "ObjectMethod") return entry.kind === "method";
  return entry.type !== "ObjectProperty" || readLiteralEntry(entry).type !== "setPrototype";
}
