import { isObject, kindOf, MISSING, peek } from "./containers.js";
import { closeChild } from "./draft.js";
import { type Edit, editOf, fail, type Literal } from "./edit.js";
import { describeValue } from "./path-error.js";
import { containerAt, resolveKey, takeKeys, walk } from "./walk.js";

/** Applies the entry `path: value`. */
export function setPath(literal: Literal, path: unknown[], value: unknown): Literal {
  return store(walk(editOf(literal, setPath), "set", path), value);
}

/** As `setPath`, for an anonymous function or class, which takes its name from the last key. */
export function setPathToAnonymous(literal: Literal, path: unknown[], value: object): Literal {
  const edit = walk(editOf(literal, setPathToAnonymous), "set", path);
  return store(edit, nameAfter(edit.key, value));
}

/** Applies the entry `delete path`. */
export function deletePath(literal: Literal, path: unknown[]): Literal {
  const edit = walk(editOf(literal, deletePath), "delete", path);
  edit.last.access.delete(edit.last.contents, edit.key);
  return edit;
}

/** Walks the path of an entry whose value is evaluated afterwards. `put` completes the entry. */
export function seek(literal: Literal, path: unknown[]): Literal {
  return walk(editOf(literal, seek), "set", path);
}

/** What stands where `seek` went. */
export function oldValue(literal: Literal, mustExist?: boolean): unknown {
  const edit = editOf(literal, oldValue);
  const found = edit.last.access.get(edit.last.contents, edit.key);
  if (found !== MISSING) return found;
  return mustExist ? fail(edit, edit.keys.length, "is missing") : undefined;
}

/** Stores `value` where `seek` went. */
export function put(literal: Literal, value: unknown, isAnonymous?: boolean): Literal {
  const edit = editOf(literal, put);
  return store(edit, isAnonymous ? nameAfter(edit.key, value as object) : value);
}

/**
 * Follows the steps before a `?.`, and copies nothing. If they lead to a value, the entry goes on with a helper that
 * takes only its later steps.
 */
export function reaches(literal: Literal, path: unknown[]): boolean {
  const edit = editOf(literal, reaches);
  const { target } = edit;
  let found = edit.reached;
  takeKeys(edit, "read", path);
  closeChild(target.draft);
  for (let depth = edit.keys.length - path.length; depth < edit.keys.length; depth++) {
    // A literal with no spread would create this step, but `?.` never creates.
    if (found === MISSING && target.empty) return false;
    const draft = depth === 0 ? target.draft : containerAt(edit, depth - 1, found);
    found = peek(draft.contents, draft.access, resolveKey(edit, draft, depth));
  }
  if (isAbsent(found)) return false;
  edit.reached = found;
  return true;
}

export function isAbsent(found: unknown): boolean {
  return found === MISSING || found === null || found === undefined;
}

export function store(edit: Edit, value: unknown): Edit {
  const { access, contents, kind } = edit.last;
  if (kind && isObject(value) && !kindOf(value)) {
    fail(edit, edit.keys.length - 1, `is a ${kind.name} and cannot hold ${describeValue(value)}`);
  }
  access.set(contents, edit.key, value);
  return edit;
}

function nameAfter(key: unknown, anonymous: object): object {
  // A Map's key may be an object, which must not be converted. A class with a static `name` keeps it.
  if (isObject(key) || Object.getOwnPropertyDescriptor(anonymous, "name")?.value !== "") return anonymous;
  const { name } = { [key as string]() {} }[key as string]!;
  return Object.defineProperty(anonymous, "name", { value: name });
}
