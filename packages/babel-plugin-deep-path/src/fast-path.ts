import type { types as t } from "@babel/core";
import { isAnonymousFunction, isPrimitiveLiteral } from "./expression-kinds.js";
import { applyEntry, finishByHelpers, writeValue } from "./helper-calls.js";
import { type Copy, InlineWalk } from "./inline-walk.js";
import { type DeleteEntry, type Entry, type Literal, readEntry, type SetEntry } from "./literal.js";
import { assign, sequence, type Types, type Writer } from "./writer.js";

/** Each step written in place takes a variable and a level of nesting. Helpers do the entries past this many. */
const MOST_INLINE_STEPS = 64;

type InlineEntry = SetEntry | DeleteEntry;

/**
 * Writes a literal's entries in place, where the engine sees each container in one shape. An entry whose checks fail
 * goes to a helper, with every entry after it. What was copied by then holds no getters, so copying it again is unseen.
 *
 *     (_object = { ...state }, _value = value,
 *      checks and copies ? (_user.name = _value, _object) : finish(setPath(_object, ["user", "name"], _value)))
 */
export function writeFastPath(writer: Writer, literal: Literal): t.Expression | undefined {
  const { t, site } = writer;
  const inline = inlineEntries(literal);
  // The copies are spreads, and no key in a container may change the prototype of its copy.
  if (inline.length === 0 || site.file.assignsSpreads) return undefined;
  const rest = literal.entries.slice(inline.length);

  const root: Copy = { name: site.temporary("object"), isObject: true, children: [] };
  // This is the object until a helper has made a draft of it, which is how later entries know.
  const draft = inline.length > 1 ? site.temporary("draft") : root.name;
  const start = assign(t, root.name, literal.head);
  const parts = [draft === root.name ? start : assign(t, draft, start)];
  let valueName: string | undefined;
  let mayBeDraft = false;

  /** Evaluates an expression of the user's now, and gives what to write in its place. */
  function evaluate(expression: t.Expression, takeName: () => string): t.Expression {
    if (isPrimitiveLiteral(expression)) return expression;
    const name = takeName();
    parts.push(assign(t, name, expression));
    return t.identifier(name);
  }

  for (const entry of inline) {
    const path = entry.path.map((key) => (typeof key === "string" ? key : evaluate(key, () => site.temporary("key"))));
    const value = entry.type === "set" && evaluate(writeValue(t, entry), () => (valueName ??= site.temporary("value")));

    const walk = new InlineWalk(writer, entry, path);
    if (mayBeDraft) walk.checks.push(t.binaryExpression("===", t.identifier(draft), t.identifier(root.name)));
    const change = value ? walk.set(root, t.cloneNode(value, false, true)) : walk.delete(root);
    if (walk.checks.length === 0) {
      parts.push(change);
      continue;
    }
    const fallback = applyEntry(writer, t.identifier(draft), { ...entry, path, ...(value && { value }) });
    if (entry === literal.entries.at(-1)) {
      const done = sequence(t, [change, t.identifier(root.name)]);
      return sequence(t, [...parts, choose(t, walk.checks, done, finishByHelpers(writer, literal, fallback, []))]);
    }
    parts.push(choose(t, walk.checks, change, assign(t, draft, fallback)));
    mayBeDraft = true;
  }

  const result = t.identifier(draft);
  return sequence(t, [...parts, rest.length > 0 ? finishByHelpers(writer, literal, result, rest) : result]);
}

function choose(t: Types, checks: t.Expression[], inPlace: t.Expression, byHelpers: t.Expression): t.Expression {
  const test = checks.reduce((left, right) => t.logicalExpression("&&", left, right));
  // The branches are not the user's, and hold none of the user's code.
  return t.addComment(t.conditionalExpression(test, inPlace, byHelpers), "leading", " istanbul ignore next ");
}

/** The leading entries that can be written in place. */
function inlineEntries({ head, entries, isRecord, hasSpread }: Literal): InlineEntry[] {
  if (isRecord || !hasSpread || !head.properties.every(keepsObjectPlain)) return [];
  let steps = 0;
  const end = entries.findIndex((entry) => !canInline(entry) || (steps += entry.path.length) > MOST_INLINE_STEPS);
  return (end < 0 ? entries : entries.slice(0, end)) as InlineEntry[];
}

/** The fast path reads and assigns the literal's keys directly, so it must have no accessor and the usual prototype. */
function keepsObjectPlain(entry: t.ObjectExpression["properties"][number]): boolean {
  return entry.type === "ObjectMethod" ? entry.kind === "method" : readEntry(entry).type !== "setPrototype";
}

function canInline(entry: Entry): entry is InlineEntry {
  if (entry.type !== "set" && entry.type !== "delete") return false;
  // A variable would give its own name to an anonymous function.
  if (entry.path.some((key) => typeof key !== "string" && isAnonymousFunction(key))) return false;
  return entry.type === "delete" || typeof entry.path.at(-1) === "string" || !isAnonymousFunction(entry.value);
}
