// The commonest update of a record, `#{ ...base, path: value }`, with no drafts. It is apart from the path helpers,
// which must not load the record runtime.
import { isObject, kindOf } from "./paths/containers.js";
import { finish, setPath } from "./paths/index.js";
import { record, tuple } from "./records/index.js";

type Container = { [key: string | number]: unknown };

const records = kindOf(record({}))!;
const tuples = kindOf(tuple([]))!;

/** Spreads `base` before the entry is evaluated. A record needs no copy, as nothing can tell when it is read. */
export function spreadBase(base: object): object {
  return records.has(base) ? base : { ...base };
}

/** The value of the literal, from what `spreadBase` gave. */
export function updateRecord(base: object, path: unknown[], value: unknown): object {
  const fits = !isObject(value) || records.has(value) || tuples.has(value);
  return (fits && replace(base, path, 0, value)) || record(finish(setPath({ ...base }, path, value)));
}

/** Only replaces what is there. Any other path is declined before anything is built. */
function replace(container: unknown, path: unknown[], depth: number, value: unknown): object | undefined {
  const key = path[depth] as string | number;
  const kind = typeof key === "string" ? records : tuples;
  if (!kind.has(container)) return;
  if (kind === records ? !(key in (container as Container)) : !isIndexOf(container as unknown[], key)) return;
  if (depth < path.length - 1 && !(value = replace((container as Container)[key], path, depth + 1, value))) return;
  const copy = kind.open(container as object) as Container;
  copy[key] = value;
  return kind.close(copy);
}

function isIndexOf({ length }: ArrayLike<unknown>, key: unknown): boolean {
  return typeof key === "number" && key >>> 0 === key && key < length;
}
