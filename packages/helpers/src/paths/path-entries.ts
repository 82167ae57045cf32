import { elements, entries, MISSING, properties } from "./access.js";
import { isObject, kindOf, open } from "./containers.js";
import { Draft, draftOf, finishChildren, type Literal } from "./draft.js";
import { describeValue, pathError } from "./path-error.js";

/** Applies the entry `path: value`. An `anonymous` function or class takes its name from the last key. */
export function setPath(literal: Literal, path: unknown[], value: unknown, anonymous?: boolean): Literal {
  const root = draftOf(literal);
  const { copy, access, kind } = walk(root, path, "set");
  const key = path.at(-1);
  if (kind && isObject(value) && !kindOf(value)) {
    throw pathError("set", path, -1, `is a ${kind.name} and cannot hold ${describeValue(value)}`);
  }
  if (anonymous && access === properties) giveName(value as { name: unknown }, key as PropertyKey);
  access.set(copy, key, value);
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
    const key = access === entries ? path[depth] : (path[depth] = toPropertyKey(path[depth]));
    const isLast = depth === path.length - 1;
    if (access === elements) {
      const { length } = copy as unknown[];
      const highest = !isLast ? length - 1 : verb === "set" ? length : Infinity;
      if (!isIndex(key) || +key > highest) {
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

/** Numbers stay numbers: using one as a key runs no code of the user's. */
function toPropertyKey(key: unknown): unknown {
  if (isObject(key)) return Reflect.ownKeys({ [key as never]: 0 })[0];
  return typeof key === "number" || typeof key === "symbol" ? key : String(key);
}

function isIndex(key: unknown): key is number | string {
  if (typeof key === "number") return key >= 0 && key % 1 === 0;
  return typeof key === "string" && /^(0|[1-9]\d*)$/.test(key);
}

function giveName(value: { name: unknown }, key: PropertyKey): void {
  // A class with a static `name` keeps it.
  if (Object.getOwnPropertyDescriptor(value, "name")?.value !== "") return;
  Object.defineProperty(value, "name", { value: { [key]() {} }[key as string]!.name });
}
