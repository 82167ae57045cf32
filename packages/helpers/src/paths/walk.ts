import { toPropertyKey } from "../copy-properties.js";
import { arrays, findIndex, type Finder, isObject, maps, MISSING } from "./containers.js";
import { closeChild, copied, type Draft, emptyRecord, viewOf } from "./draft.js";
import { type Edit, fail, type Verb } from "./edit.js";
import { describeValue } from "./path-error.js";

/** Starts on an entry's `keys`, or goes on with those after its latest `?.`. */
export function takeKeys(edit: Edit, verb: Verb, keys: unknown[]): void {
  edit.verb = verb;
  edit.keys = edit.reached === undefined ? keys : edit.keys.concat(keys);
  edit.reached = undefined;
}

/** Copies the containers on an entry's path, and leaves the edit at its last step. */
export function walk(edit: Edit, verb: Verb, keys: unknown[]): Edit {
  takeKeys(edit, verb, keys);
  const lastDepth = edit.keys.length - 1;
  let { draft } = edit.target;
  for (let depth = 0; depth < lastDepth; depth++) draft = stepInto(edit, draft, depth);
  closeChild(draft);
  edit.last = draft;
  edit.key = resolveKey(edit, draft, lastDepth);
  // The last step may append, and to delete what is absent is no error.
  const isTooFar = draft.access === arrays && (edit.key as number) > (draft.contents as unknown[]).length;
  if (isTooFar && verb !== "delete") failAtIndex(edit, draft, lastDepth);
  return edit;
}

function stepInto(edit: Edit, draft: Draft, depth: number): Draft {
  const key = resolveKey(edit, draft, depth);
  if (draft.child && draft.child.key === key) return draft.child;
  closeChild(draft);
  let found = draft.access.get(draft.contents, key);
  if (found === MISSING) {
    if (draft.access === arrays) failAtIndex(edit, draft, depth);
    const { empty } = edit.target;
    if (empty) found = draft.kind ? emptyRecord(draft.kind) : empty;
  }
  return openChild(edit, draft, depth, found);
}

/** Opens a copy of `found`, which stands in `draft` at the step `depth`. */
export function openChild(edit: Edit, draft: Draft, depth: number, found: unknown): Draft {
  const child = copied(containerAt(edit, depth, found));
  child.key = edit.keys[depth];
  draft.child = child;
  return child;
}

export function containerAt(edit: Edit, depth: number, found: unknown): Draft {
  if (found === MISSING) fail(edit, depth + 1, "is missing");
  return viewOf(found) ?? fail(edit, depth + 1, `is ${describeValue(found)}, which a path cannot step into`);
}

/**
 * The key at `depth`, as `draft` takes it. It replaces the given one, so that the user's code for it runs once. On an
 * array or tuple it is an index, which is infinite if a function found nothing.
 */
export function resolveKey(edit: Edit, draft: Draft, depth: number): unknown {
  const { keys } = edit;
  let key = keys[depth];
  if (draft.access === maps) return key;
  if (draft.access === arrays && typeof key === "function") {
    closeChild(draft);
    key = findIndex(draft.contents as unknown[], key as Finder);
    if (key === -1) return Infinity;
  }
  if (isObject(key)) key = toPropertyKey(key);
  keys[depth] = key;
  if (draft.access === arrays) return toIndex(edit, draft, depth);
  if (draft.kind && typeof key === "symbol") fail(edit, depth, "is a record and cannot have a symbol key");
  return key;
}

function toIndex(edit: Edit, list: Draft, depth: number): number {
  const key = edit.keys[depth];
  if (typeof key === "number" && key >>> 0 === key) return key;
  const number = Number(String(key));
  if (Number.isInteger(number) && String(number) === String(key)) {
    if (number >>> 0 === number) return (edit.keys[depth] = number);
    // So `list[list.indexOf(item)]?.` skips an item that is not there.
    if (edit.verb === "read") return Infinity;
  }
  failAtIndex(edit, list, depth);
}

function failAtIndex(edit: Edit, { contents, kind }: Draft, depth: number): never {
  const key = edit.keys[depth];
  const step = typeof key === "function" ? "element that the function finds" : `index ${String(key)}`;
  const { length } = contents as unknown[];
  fail(edit, depth, `is ${kind ? "a tuple" : "an array"} of length ${length} and has no ${step}`);
}
