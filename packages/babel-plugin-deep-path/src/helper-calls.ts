import type { types as t } from "@babel/core";
import { isAnonymousFunction } from "./anonymous-function.js";
import type { Entry, Key, Literal, SetEntry } from "./literal.js";
import { assign, callHelper, type Types, type Writer } from "./writer.js";

/** Calls nest no deeper than this, so that a literal of any length is within every tool's stack. */
const MOST_NESTED_CALLS = 4;

/** Writes a literal as one helper call for each entry. */
export function writeHelperCalls(literal: Literal, writer: Writer): t.Expression {
  const { t, site } = writer;
  const { node, head, entries, isRecord, hasSpread, hasGetter } = literal;
  const earlier: t.Expression[] = [];
  let draft: string | undefined;
  let result: t.Expression = head;

  if (!hasSpread) {
    const empty = t.objectExpression([]);
    result = callHelper(
      writer,
      "createMissing",
      [head, isRecord ? callHelper(writer, "record", [empty], node) : empty],
      node,
    );
  }
  entries.forEach((entry, index) => {
    // A getter can hand the literal to any code, which must then see finished values in it.
    if (index > 0 && (hasGetter || index % MOST_NESTED_CALLS === 0)) {
      draft ??= site.temporary("draft");
      earlier.push(assign(t, draft, result));
      if (hasGetter) earlier.push(callHelper(writer, "finish", [t.identifier(draft)], node));
      result = t.identifier(draft);
    }
    result = applyEntry(writer, result, entry);
  });
  result = callHelper(writer, "finish", [result], node);
  if (isRecord) result = callHelper(writer, "record", [result], node);
  return earlier.length > 0 ? t.sequenceExpression([...earlier, result]) : result;
}

/** The helper call that applies `entry` to `literal`. */
export function applyEntry(writer: Writer, literal: t.Expression, entry: Entry): t.Expression {
  const { t } = writer;
  switch (entry.type) {
    case "set":
      return callHelper(writer, "setPath", [literal, writePath(t, entry.path), ...writeValue(t, entry)], entry.node);
    case "delete":
      return callHelper(writer, "deletePath", [literal, writePath(t, entry.path)], entry.node);
    default:
      return callHelper(writer, entry.type, [literal, t.objectExpression([entry.node])], entry.node);
  }
}

function writePath(t: Types, path: Key[]): t.Expression {
  return t.arrayExpression(path.map((key) => (typeof key === "string" ? t.stringLiteral(key) : key)));
}

/** The value, and what it takes for an anonymous function to get the name that it would have in a nested spread. */
function writeValue(t: Types, { path, value }: SetEntry): t.Expression[] {
  if (!isAnonymousFunction(value)) return [value];
  const name = path.at(-1);
  if (typeof name !== "string") return [value, t.booleanLiteral(true)];
  const holder = t.objectExpression([t.objectProperty(t.stringLiteral(name), value, name === "__proto__")]);
  return [t.memberExpression(holder, t.stringLiteral(name), true)];
}
