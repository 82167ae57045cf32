import type { types as t } from "@babel/core";
import { isAnonymousFunction } from "./expression-kinds.js";
import type { Entry, Key, Literal, SetEntry } from "./literal.js";
import { assign, callHelper, member, property, sequence, type Types, type Writer } from "./writer.js";

/** Calls nest no deeper than this, so that a literal of any length is within every tool's stack. */
const MOST_NESTED_CALLS = 4;

/** Writes a literal as one helper call for each entry. */
export function writeHelperCalls(writer: Writer, literal: Literal): t.Expression {
  const { node, head, entries, isRecord, hasSpread } = literal;
  if (hasSpread) return finishByHelpers(writer, literal, head, entries);
  const object = writer.t.objectExpression([]);
  const empty = isRecord ? callHelper(writer, "record", [object], node) : object;
  return finishByHelpers(writer, literal, callHelper(writer, "createMissing", [head, empty], node), entries);
}

/** Applies the literal's remaining `entries` to `start`, and gives its value. */
export function finishByHelpers(writer: Writer, literal: Literal, start: t.Expression, entries: Entry[]): t.Expression {
  const { t, site } = writer;
  const { node, isRecord, hasGetter } = literal;
  const earlier: t.Expression[] = [];
  let draft: string | undefined;
  let result = start;

  entries.forEach((entry, index) => {
    if (index > 0 && (hasGetter || index % MOST_NESTED_CALLS === 0)) {
      draft ??= site.temporary("draft");
      earlier.push(assign(t, draft, result));
      // A getter can hand the literal to any code, which must find finished values in it.
      if (hasGetter) earlier.push(callHelper(writer, "finish", [t.identifier(draft)], node));
      result = t.identifier(draft);
    }
    result = applyEntry(writer, result, entry);
  });
  result = callHelper(writer, "finish", [result], node);
  return sequence(t, [...earlier, isRecord ? callHelper(writer, "record", [result], node) : result]);
}

/** The helper call that applies `entry` to `target`. */
export function applyEntry(writer: Writer, target: t.Expression, entry: Entry): t.Expression {
  const { t } = writer;
  switch (entry.type) {
    case "set": {
      const value = writeValue(t, entry);
      // A computed name is known only when the path is walked, so the helper gives it.
      const name = isAnonymousFunction(value) ? "setPathToAnonymous" : "setPath";
      return callHelper(writer, name, [target, writePath(t, entry.path), value], entry.node);
    }
    case "delete":
      return callHelper(writer, "deletePath", [target, writePath(t, entry.path)], entry.node);
    default:
      return callHelper(writer, entry.type, [target, t.objectExpression([entry.node])], entry.node);
  }
}

export function writePath(t: Types, path: Key[]): t.Expression {
  return t.arrayExpression(path.map((key) => (typeof key === "string" ? t.stringLiteral(key) : key)));
}

/** The entry's value. Under a written name, an anonymous function gets that name, as it would in a nested spread. */
export function writeValue(t: Types, { path, value }: SetEntry): t.Expression {
  const name = path.at(-1);
  if (typeof name !== "string" || !isAnonymousFunction(value)) return value;
  return member(t, t.objectExpression([property(t, name, value)]), name);
}
