import { elements, entries, MISSING, properties } from "./access.js";
import { isObject, kindOf, open } from "./containers.js";
import { Draft, draftOf, finishChildren, type Literal } from "./draft.js";
import { describeValue, pathError } from "./path-error.js";

/** Applies the entry `path: value`. */
export function setPath(literal: Literal, path: unknown[], value: unknown): Literal {
  const root = draftOf(literal);
  const { copy, access, kind } = walk(root, path, "set");
  if (kind && isObject(value) && !kindOf(value)) {
    throw pathError("set", path, -1, `is a ${kind.name} and cannot hold ${describeValue(value)}`);
  }
  access.set(copy, path.at(-1), value);
  return root;
}

/** As `setPath`, for an anonymous function or class, which takes its name from the last key. */
export function setPathToAnonymous(literal: Literal, path: unknown[], value: object): Literal {
  const root = setPath(literal, path, value);
  const key = path.at(-1) as string;
  // A Map's key may be an object, which must not be converted. A class with a static `name` keeps it.
  if (!isObject(key) && Object.getOwnPropertyDescriptor(value, "name")?.value === "") {
    Object.defineProperty(value, "name", { value: { [key]() {} }[key]!.name });
  }
  return root;
}

/** Applies the entry `delete path`. */
export function deletePath(literal: Literal, path: unknown[]): Literal {
  const root = draftOf(literal);
  const draft = walk(root, path, "delete");
  // Closing the gap moves the elements away from the keys that their drafts know.
  if (draft.access === elements) finishChildren(draft);
  draft.access.delete(draft.copy, path.at(-1));
  return root;
}

/** Copies the containers on `path` and gives the last. Each key in `path` is replaced by its converted form. */
function walk(root: Draft, path: unknown[], verb: "set" | "delete"): Draft {
  for (let draft = root, depth = 0; ; depth++) {
    const { copy, access, kind } = draft;
    // Converting a primitive runs no code of the user's, so it is left to each use.
    if (access !== entries && isObject(path[depth])) path[depth] = Reflect.ownKeys({ [path[depth] as never]: 0 })[0];
    const key = path[depth];
    const isLast = depth === path.length - 1;
    if (access === elements) {
      const { length } = copy as unknown[];
      const index = +String(key) >>> 0;
      if (String(index) !== String(key) || (isLast ? verb === "set" && index > length : index >= length)) {
        const container = kind ? "a tuple" : "an array";
        throw pathError(verb, path, depth, `is ${container} of length ${length} and has no index ${String(key)}`);
      }
    } else if (kind && typeof key === "symbol") {
      throw pathError(verb, path, depth, "is a record and cannot have a symbol key");
    }
    if (isLast) return draft;

    const found = access.get(copy, key);
    if (found instanceof Draft) {
      draft = found;
      continue;
    }
    if (found === MISSING && !root.empty) throw pathError(verb, path, depth + 1, "is missing");
    const child = found !== MISSING ? open(found) : kind ? new Draft({}, properties, kind) : open(root.empty);
    if (!child) throw pathError(verb, path, depth + 1, `is ${describeValue(found)}, which a path cannot step into`);
    child.key = key;
    draft.children.push(child);
    access.set(copy, key, child);
    draft = child;
  }
}
