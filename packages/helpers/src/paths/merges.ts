import { copyProperties } from "../copy-properties.js";
import { maps } from "./containers.js";
import { emptyRecord } from "./draft.js";
import { editOf, type Literal } from "./edit.js";
import { isAbsent, store } from "./path-entries.js";
import { openChild, walk } from "./walk.js";

/**
 * Starts the merge `path.{ … }`: entries apply there until `leave`. A record literal passes `#{}` as `empty`, because
 * its own object is a plain one until the end.
 */
export function enter(literal: Literal, path: unknown[], empty: object = {}): Literal {
  const edit = walk(editOf(literal, enter), "update", path);
  const { last, keys, target } = edit;
  let found = last.access.get(last.contents, edit.key);
  if (isAbsent(found)) found = last.kind ? emptyRecord(last.kind) : empty;
  const draft = openChild(edit, last, keys.length - 1, found);
  edit.target = { draft, path: target.path?.concat(keys) ?? keys, outer: target };
  return edit;
}

export function leave(literal: Literal): Literal {
  const edit = editOf(literal, leave);
  edit.target = edit.target.outer!;
  return edit;
}

/** Applies the entry `...source` of an update or a merge. */
export function spreadInto(literal: Literal, source: unknown): Literal {
  const edit = editOf(literal, spreadInto);
  const apply = (value: unknown, key: unknown): unknown => store(walk(edit, "set", [key]), value);
  if (edit.target.draft.access === maps && isMap(source)) {
    source.forEach(apply);
  } else {
    const properties = copyProperties(Object(source));
    for (const key of Reflect.ownKeys(properties)) apply(properties[key], key);
  }
  return edit;
}

/** From any realm, and subclasses too. */
function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || Object.prototype.toString.call(value) === "[object Map]";
}
