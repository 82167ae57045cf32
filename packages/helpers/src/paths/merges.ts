import { copyProperties } from "../copy-properties.js";
import { maps, MISSING } from "./containers.js";
import { Edit, emptyRecordBeside, type Literal } from "./edit.js";
import { store } from "./path-entries.js";

/**
 * Starts the merge `path.{ … }`: entries apply there until `leave`. A record literal passes `emptyRecord`, as its own
 * object is a plain one until the end.
 */
export function enter(literal: Literal, path: unknown[], emptyRecord?: object): Literal {
  const edit = Edit.of(literal, enter);
  edit.walk("update", path);
  const { last, keys, target } = edit;
  let found = last.access.get(last.contents, edit.lastKey);
  if (found === MISSING || found === null || found === undefined) {
    found = last.kind ? emptyRecordBeside(last) : (emptyRecord ?? {});
  }
  edit.target = { draft: edit.openChild(last, keys.length - 1, found), path: target.path.concat(keys), outer: target };
  return edit;
}

export function leave(literal: Literal): Literal {
  const edit = Edit.of(literal, leave);
  edit.target = edit.target.outer!;
  return edit;
}

/** Applies the entry `...source` of an update or a merge. */
export function spreadInto(literal: Literal, source: unknown): Literal {
  const edit = Edit.of(literal, spreadInto);
  const givesEntries = edit.target.draft.access === maps && isMap(source);
  for (const [key, value] of givesEntries ? source : propertiesOf(source)) {
    edit.walk("set", [key]);
    store(edit, value);
  }
  return edit;
}

/** From any realm, and subclasses too. */
function isMap(value: unknown): value is Map<unknown, unknown> {
  return Object.prototype.toString.call(value) === "[object Map]" || value instanceof Map;
}

function propertiesOf(source: unknown): Array<[PropertyKey, unknown]> {
  const copy = copyProperties(Object(source));
  return Reflect.ownKeys(copy).map((key) => [key, copy[key]]);
}
