import type { types as t } from "@babel/core";
import type { FunctionNames, Placed } from "@demerara/lowering";
import { type Entry, type EntryWithPath, hasPath, type InnerEntry } from "../entries.js";
import { writeEntriesByHelpers } from "../helper-calls.js";
import type { Literal } from "../literal.js";
import { assign, callAt, sequence, type Writer } from "../writer.js";
import { canBeFast, capitalize, FastCall } from "./call.js";
import { literalFunction, updateFunction } from "./fast-function.js";
import { FreshPaths } from "./fresh-paths.js";
import { nextFunctionKey } from "./sharing.js";

/** So that a literal of any length is within every tool's stack. */
const MOST_NESTED_CALLS = 8;

/** Names that make a function's text the same for all sites that can share it. */
const PLACEHOLDERS: FunctionNames = {
  self: "_",
  helper: (_, name) => `_${name}`,
  global: (name) => name,
  hoistedFunction: (_, hint) => `_${hint}`,
};

/** Writes a literal as a call of a fast function, or as a chain of calls if an expression must wait for an entry. */
export function writeFastLiteral(writer: Writer, literal: Literal): t.Expression | undefined {
  const { head, entries, isRecord, hasSpread, isPlain } = literal;
  if (isRecord || !hasSpread || !isPlain) return undefined;

  const earlier: t.Expression[] = [];
  let variable: string | undefined;
  let result: t.Expression = head;
  let fresh = new FreshPaths();
  for (const [index, run] of splitIntoRuns(writer, entries).entries()) {
    if (index > 0 && index % MOST_NESTED_CALLS === 0) {
      earlier.push(assign(writer.t, (variable ??= writer.site.temporary("object")), result));
      result = writer.t.identifier(variable);
    }
    if (run instanceof FastCall) {
      const [first] = run.entries as [EntryWithPath];
      const hint = nameOf(first.type === "set" || first.type === "delete" ? first.type : "update", first);
      result = callFunction(writer, run, result, hint, first.node, (names) => literalFunction(names, run, fresh));
    } else {
      result = writeEntriesByHelpers(writer, result, run);
    }
    for (const entry of run instanceof FastCall ? run.entries : run) fresh = fresh.after(entry);
  }
  return sequence(writer.t, [...earlier, result]);
}

export function writeFastUpdate(
  writer: Writer,
  value: t.Expression,
  entries: InnerEntry[],
  at: Placed,
): t.Expression | undefined {
  if (!canBeFast(writer, entries)) return undefined;
  const call = new FastCall(writer);
  for (const entry of entries) call.add(entry, false);
  return callFunction(writer, call, value, nameOf("update", entries[0]), at, (names) => updateFunction(names, call));
}

/** The entries in order, as calls of fast functions, and between those the entries that only the helpers can do. */
function splitIntoRuns(writer: Writer, entries: Literal["entries"]): Array<FastCall | Entry[]> {
  const runs: Array<FastCall | Entry[]> = [];
  for (const entry of entries) {
    let run = runs.at(-1);
    if (hasPath(entry) && canBeFast(writer, [entry], true)) {
      if (!(run instanceof FastCall && run.canJoin(entry))) runs.push((run = new FastCall(writer)));
      run.add(entry, true);
    } else if (Array.isArray(run)) {
      run.push(entry);
    } else {
      runs.push([entry]);
    }
  }
  return runs;
}

function callFunction(
  writer: Writer,
  call: FastCall,
  root: t.Expression,
  hint: string,
  at: Placed,
  write: (names: FunctionNames) => string,
): t.Expression {
  const { t, site } = writer;
  const key = nextFunctionKey(writer, write(PLACEHOLDERS), call.entries[0]?.node ?? root);
  return callAt(t, site.file.hoistedFunction(key, hint, at, write), [root, ...call.arguments], at);
}

/** As `setTodosDone`, for `todos[id].done: true`. */
function nameOf(verb: string, entry: InnerEntry | undefined): string {
  const names = entry && hasPath(entry) ? entry.path.filter((key) => typeof key === "string") : [];
  const words = names.flatMap((name) => name.match(/[a-z\d]+/gi) ?? []);
  return verb + (words.slice(0, 6).map(capitalize).join("") || "Key");
}
