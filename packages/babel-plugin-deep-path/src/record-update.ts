import type { types as t } from "@babel/core";
import { isAnonymousFunction } from "./expression-kinds.js";
import type { Literal } from "./literal.js";
import { callHelper, type Writer, writePath } from "./writer.js";

/** Writes `#{ ...base, path: value }` as a call that rebuilds the path's containers directly. */
export function writeRecordUpdate(writer: Writer, { isRecord, head, entries }: Literal): t.Expression | undefined {
  const [spread] = head.properties;
  const [entry] = entries;
  if (!isRecord || head.properties.length !== 1 || entries.length !== 1) return undefined;
  if (spread?.type !== "SpreadElement" || entry?.type !== "set") return undefined;
  if (entry.guards.length > 0 || isAnonymousFunction(entry.value)) return undefined;
  const base = writer.t.inheritsComments(callHelper(writer, "spreadBase", [spread.argument], spread), spread);
  return callHelper(writer, "updateRecord", [base, writePath(writer.t, entry.path), entry.value], entry.node);
}
