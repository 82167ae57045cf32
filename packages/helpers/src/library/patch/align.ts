type Items = ArrayLike<unknown>;

/** A change at index `at` of the list as the edits before it have left it. What it puts there is `after[at]`. */
export type Edit = { op: "add"; at: number } | { op: "remove" | "replace"; at: number; old: unknown };

/** The stretch of both lists that lies between their common start and their common end. */
interface Span {
  start: number;
  beforeEnd: number;
  afterEnd: number;
}

/**
 * The edits that turn one list into the other, and the items that only changed places. Items are compared by identity
 * alone. It takes linear time, so the edits are few but not always the fewest.
 */
export function align(before: Items, after: Items): { edits: Edit[]; moved?: Set<unknown> } {
  const span = changedSpan(before, after);
  const inPlace = editsInPlace(before, after, span);
  if (inPlace.length < 2) return { edits: inPlace };

  const old = new Set(inPlace.flatMap((edit) => (edit.op === "add" ? [] : [edit.old])));
  const moved = new Set(inPlace.flatMap(({ op, at }) => (op !== "remove" && old.has(after[at]) ? [after[at]] : [])));
  const shifting = moved.size > 0 ? editsWithShifts(before, after, span) : inPlace;
  return { edits: shifting.length < inPlace.length ? shifting : inPlace, moved };
}

function changedSpan(before: Items, after: Items): Span {
  let [start, beforeEnd, afterEnd] = [0, before.length, after.length];
  while (start < beforeEnd && start < afterEnd && Object.is(before[start], after[start])) start++;
  while (start < beforeEnd && start < afterEnd && Object.is(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--;
    afterEnd--;
  }
  return { start, beforeEnd, afterEnd };
}

/** Pairs the items by index. */
function editsInPlace(before: Items, after: Items, { start, beforeEnd, afterEnd }: Span): Edit[] {
  const edits: Edit[] = [];
  for (let at = start; at < afterEnd; at++) {
    if (at >= beforeEnd) edits.push({ op: "add", at });
    else if (!Object.is(before[at], after[at])) edits.push({ op: "replace", at, old: before[at] });
  }
  for (let at = beforeEnd - 1; at >= afterEnd; at--) edits.push({ op: "remove", at, old: before[at] });
  return edits;
}

/** Adds and removes around the items that both lists have. */
function editsWithShifts(before: Items, after: Items, { start, beforeEnd, afterEnd }: Span): Edit[] {
  const [inBefore, inAfter] = [lastIndexes(before, start, beforeEnd), lastIndexes(after, start, afterEnd)];
  const edits: Edit[] = [];
  for (let from = start, at = start; from < beforeEnd || at < afterEnd;) {
    const old = before[from];
    // How many adds would bring the old item into line, and how many removes the new one. Negative if none would.
    const adds = from < beforeEnd ? (inAfter.get(old) ?? -1) - at : -1;
    const removes = at < afterEnd ? (inBefore.get(after[at]) ?? -1) - from : -1;
    const arePaired = Object.is(old, after[at]) || (!inAfter.has(old) && !inBefore.has(after[at]));
    if (from < beforeEnd && at < afterEnd && arePaired) {
      if (!Object.is(old, after[at])) edits.push({ op: "replace", at, old });
      from++;
      at++;
    } else if (from === beforeEnd || (at < afterEnd && adds >= 0 && (removes < 0 || adds <= removes))) {
      edits.push({ op: "add", at: at++ });
    } else {
      edits.push({ op: "remove", at, old });
      from++;
    }
  }
  return edits;
}

function lastIndexes(items: Items, start: number, end: number): Map<unknown, number> {
  const indexes = new Map<unknown, number>();
  for (let index = start; index < end; index++) indexes.set(items[index], index);
  return indexes;
}
