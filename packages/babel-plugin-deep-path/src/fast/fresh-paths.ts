import { type Entry, hasPath, type Key } from "../entries.js";

/**
 * The paths at which earlier entries have left a copy that none of the user's code has seen. A later entry can write to
 * such a container without copying it again.
 */
export class FreshPaths {
  constructor(private readonly paths: readonly Key[][] = []) {}

  has(path: Key[]): boolean {
    return this.paths.some((fresh) => fresh.length === path.length && fresh.every((key, at) => key === path[at]));
  }

  after(entry: Entry): FreshPaths {
    if (!hasPath(entry)) return new FreshPaths();
    const { path, guards } = entry;
    const mayReplace = (fresh: Key[]): boolean =>
      path.length <= fresh.length && path.every((key, at) => typeof key !== "string" || key === fresh[at]);
    const kept = this.paths.filter((fresh) => !mayReplace(fresh)).slice(-MOST_REMEMBERED);
    // Elements are left out: they move when a gap is closed, and a step that finds is handed them.
    for (let length = 1; guards.length === 0 && length < path.length && isFieldName(path[length - 1]!); length++) {
      kept.push(path.slice(0, length));
    }
    return new FreshPaths(kept);
  }
}

/** Keeps a literal of thousands of entries linear. */
const MOST_REMEMBERED = 64;

function isFieldName(key: Key): boolean {
  return typeof key === "string" && !/^\d+$/.test(key);
}
