import type { Dialect } from "../../dialect.js";
import type { Token } from "../../scan/token.js";
import { insert, type PathConstruct, replace } from "../construct.js";
import { entryStarts, isDot } from "./entry-starts.js";
import { continuesEntry } from "./operators.js";
import { carryPath, pathAt } from "./shape.js";

/**
 * Finds the paths that are still being typed: those with no value yet, and those that stop at a dot. The dot counts
 * as a last step, so `user.` is carried as `[_.user._]:0`.
 */
export function findUnfinishedPaths(tokens: Token[], dialect: Dialect): PathConstruct[] {
  return entryStarts(tokens).flatMap(({ index, brace, hasBase }) => {
    if (brace.role !== "object" && !hasBase) return [];
    const isDeletion = tokens[index]!.text === "delete" && !isDot(tokens[index + 1]);
    const path = pathAt(tokens, isDeletion ? index + 1 : index, dialect);
    if (!path) return [];

    const dot = isDot(tokens[path.next]) ? tokens[path.next] : undefined;
    const next = tokens[path.next + (dot ? 1 : 0)];
    const hasValue = next?.text === ":";
    const endsEntry = !next || next.text === "," || next.text === "}" || next.startsLine;
    if (next && continuesEntry(tokens, path.next)) return [];
    if (dot ? !hasValue && !endsEntry : isDeletion || hasValue || !endsEntry || path.steps.length < 2) return [];

    const whole = dot ? { ...path, end: dot.end, steps: [...path.steps, { start: dot.start, end: dot.end }] } : path;
    const opening = isDeletion ? replace(tokens[index]!, path.opening) : insert(path.start, path.opening);
    return carryPath(
      isDeletion ? "delete" : "path",
      whole,
      opening,
      insert(whole.end, `${dot ? "_" : ""}]${hasValue ? "" : ":0"}`),
    );
  });
}
