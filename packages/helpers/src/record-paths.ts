// The commonest update of a record, `#{ ...base, path: value }`, with no drafts. It is apart from the path helpers,
// which must not load the record runtime.
import type { Callee } from "./caller-error.js";
import { copyProperties, type Properties } from "./copy-properties.js";
import { isObject, kindOf } from "./paths/containers.js";
import { finish, resume, setPath } from "./paths/index.js";
import { record, tuple } from "./records/index.js";

const records = kindOf(record({}))!;
const tuples = kindOf(tuple([]))!;
const recordFor = record as (fields: object, callee: Callee) => object;

/** Spreads `base` before the entry is evaluated. A record needs no copy, as nothing can tell when it is read. */
export function spreadBase(base: unknown): object {
  return records.has(base) ? (base as object) : copyProperties(Object(base));
}

/** The value of the literal, from what `spreadBase` gave. */
export function updateRecord(base: object, path: unknown[], value: unknown): object {
  const fits = !isObject(value) || records.has(value) || tuples.has(value);
  const replaced = fits ? replace(base, path, 0, value) : undefined;
  return replaced ?? recordFor(finish(setPath(resume(copyProperties(base), updateRecord), path, value)), updateRecord);
}

/** Only replaces what is there. Any other path is declined before anything is built. */
function replace(container: unknown, path: unknown[], depth: number, value: unknown): object | undefined {
  const key = path[depth] as string | number;
  const kind = typeof key === "string" ? records : tuples;
  if (!kind.has(container)) return undefined;
  const isPresent = kind === records ? key in (container as Properties) : isIndexOf(container as unknown[], key);
  if (!isPresent) return undefined;

  const isLast = depth === path.length - 1;
  const replacement = isLast ? value : replace((container as Properties)[key], path, depth + 1, value);
  if (!isLast && replacement === undefined) return undefined;
  const copy = kind.open(container as object) as Properties;
  copy[key] = replacement;
  return kind.close(copy);
}

function isIndexOf({ length }: ArrayLike<unknown>, key: unknown): boolean {
  return typeof key === "number" && key >>> 0 === key && key < length;
}
