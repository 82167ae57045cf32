import { arrays, isObject, kindOf, MISSING, peek } from "./containers.js";
import { Edit, type Literal } from "./edit.js";
import { describeValue } from "./path-error.js";

/** Applies the entry `path: value`. */
export function setPath(literal: Literal, path: unknown[], value: unknown): Literal {
  const edit = Edit.of(literal, setPath);
  edit.walk("set", path);
  return store(edit, value);
}

/** As `setPath`, for an anonymous function or class, which takes its name from the last key. */
export function setPathToAnonymous(literal: Literal, path: unknown[], value: object): Literal {
  const edit = Edit.of(literal, setPathToAnonymous);
  edit.walk("set", path);
  return store(edit, nameAfter(edit.lastKey, value));
}

/** Applies the entry `delete path`. */
export function deletePath(literal: Literal, path: unknown[]): Literal {
  const edit = Edit.of(literal, deletePath);
  edit.walk("delete", path);
  const { access, contents } = edit.last;
  const foundNothing = access === arrays && typeof edit.lastKey === "function";
  if (!foundNothing) access.delete(contents, edit.lastKey);
  return edit;
}

/** Walks the path of an entry whose value is evaluated afterwards. `put` completes the entry. */
export function seek(literal: Literal, path: unknown[]): Literal {
  const edit = Edit.of(literal, seek);
  edit.walk("set", path);
  return edit;
}

/** What stands where `seek` went. */
export function oldValue(literal: Literal, mustExist?: boolean): unknown {
  const edit = Edit.of(literal, oldValue);
  const found = edit.last.access.get(edit.last.contents, edit.lastKey);
  if (found !== MISSING) return found;
  return mustExist ? edit.fail(edit.keys.length, "is missing") : undefined;
}

/** Stores `value` where `seek` went. */
export function put(literal: Literal, value: unknown, isAnonymous?: boolean): Literal {
  const edit = Edit.of(literal, put);
  return store(edit, isAnonymous ? nameAfter(edit.lastKey, value as object) : value);
}

/**
 * Follows the steps before a `?.`, and copies nothing. If they lead to a value, the entry goes on with a helper that
 * takes only its later steps.
 */
export function reaches(literal: Literal, path: unknown[]): boolean {
  const edit = Edit.of(literal, reaches);
  let found = edit.reached?.value;
  const start = edit.reached?.keys.length ?? 0;
  edit.begin("read", path);
  edit.target.draft.closeChild();
  for (let depth = start; depth < edit.keys.length; depth++) {
    if (found === MISSING && edit.createsSteps) return false;
    const draft = depth === 0 ? edit.target.draft : edit.containerAt(depth - 1, found);
    found = peek(draft.contents, draft.access, edit.resolveKey(draft, depth));
  }
  if (found === MISSING || found === null || found === undefined) return false;
  edit.reached = { keys: edit.keys, value: found };
  return true;
}

export function store(edit: Edit, value: unknown): Edit {
  const { access, contents, kind } = edit.last;
  if (kind && isObject(value) && !kindOf(value)) {
    edit.fail(edit.keys.length - 1, `is a ${kind.name} and cannot hold ${describeValue(value)}`);
  }
  access.set(contents, edit.lastKey, value);
  return edit;
}

function nameAfter(key: unknown, anonymous: object): object {
  // A Map's key may be an object, which must not be converted. A class with a static `name` keeps it.
  if (isObject(key) || Object.getOwnPropertyDescriptor(anonymous, "name")?.value !== "") return anonymous;
  const { name } = { [key as string]() {} }[key as string]!;
  return Object.defineProperty(anonymous, "name", { value: name });
}
