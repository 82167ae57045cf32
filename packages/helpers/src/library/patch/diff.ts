import { align } from "./align.js";
import { type Members, hasMember, isList, shapeOf } from "./containers.js";
import type { Operation } from "./operation.js";
import { pointerTo } from "./pointer.js";

interface Comparison {
  patch: Operation[];
  /** The containers of `after` on the way to the one in hand. */
  ancestors: unknown[];
}

/** The RFC 6902 patch from `before` to `after`. It does not look into what they share, so it costs as the change does. */
export function diff(before: unknown, after: unknown): Operation[] {
  const comparison: Comparison = { patch: [], ancestors: [] };
  if (!Object.is(before, after)) compare(before, after, "", comparison);
  return comparison.patch;
}

/** Takes two values that are not the same one. */
function compare(before: unknown, after: unknown, path: string, comparison: Comparison): void {
  const { patch, ancestors } = comparison;
  const shape = shapeOf(after);
  // `apply` keeps the kind of a container, so only a replacement can turn an array into a tuple.
  if (!shape || shape !== shapeOf(before)) {
    patch.push({ op: "replace", path, value: after });
    return;
  }
  if (ancestors.includes(after)) throw new TypeError(`diff found a cycle at "${path}", which a patch cannot describe.`);
  ancestors.push(after);
  if (isList(shape)) compareItems(before as unknown[], after as unknown[], path, comparison);
  else compareMembers(before as Members, after as Members, path, comparison);
  ancestors.pop();
}

function compareMembers(before: Members, after: Members, path: string, comparison: Comparison): void {
  const { patch } = comparison;
  const [oldKeys, newKeys] = [Object.keys(before), Object.keys(after)];
  // A copy keeps the order of its keys, so most are found at the same index, with no look-up.
  for (let index = 0; index < oldKeys.length; index++) {
    const key = oldKeys[index]!;
    if (key !== newKeys[index] && !hasMember(after, key)) patch.push({ op: "remove", path: pointerTo(path, key) });
    else if (!Object.is(before[key], after[key])) compare(before[key], after[key], pointerTo(path, key), comparison);
  }
  for (let index = 0; index < newKeys.length; index++) {
    const key = newKeys[index]!;
    if (key === oldKeys[index] || hasMember(before, key)) continue;
    patch.push({ op: "add", path: pointerTo(path, key), value: after[key] });
  }
}

function compareItems(before: unknown[], after: unknown[], listPath: string, comparison: Comparison): void {
  const { patch } = comparison;
  const { edits, moved } = align(before, after);
  for (const edit of edits) {
    const [path, value] = [`${listPath}/${edit.at}`, after[edit.at]];
    if (edit.op === "remove") patch.push({ op: "remove", path });
    // An item that moved is shared, so it is not looked into.
    else if (edit.op === "add" || moved?.has(value) || moved?.has(edit.old)) patch.push({ op: edit.op, path, value });
    else compare(edit.old, value, path, comparison);
  }
}
