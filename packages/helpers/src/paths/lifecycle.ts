// How an edit starts and ends. Nearly every other helper takes the edit, and gives it back.
import { type Callee, failAtCallOf } from "../caller-error.js";
import { arrays, objects } from "./containers.js";
import { close, copied, createDraft, viewOf } from "./draft.js";
import { Edit, editOf, type Literal } from "./edit.js";
import { describeValue } from "./path-error.js";

/** Starts a literal with no spread, in which a missing step becomes a copy of `empty`. */
export function createMissing(literal: Literal, empty: object): Literal {
  const edit = editOf(literal, createMissing);
  edit.target.empty = empty;
  return edit;
}

/** Starts `value.{ … }`. `owner` is the compiled function that calls this, if one does. */
export function update(value: unknown, owner?: Callee): Literal {
  const view = viewOf(value ?? {});
  if (view) return new Edit({ draft: copied(view) }, owner);
  failAtCallOf(owner ?? update, `Cannot update ${describeValue(value)}, which a path cannot step into.`);
}

/**
 * Goes on with an array, or a plain object with no accessor, that the caller has just made. In a merge, it stands at
 * `path` in the whole value.
 */
export function resume(copy: object, owner?: Callee, path?: unknown[]): Literal {
  return new Edit({ draft: createDraft(copy, Array.isArray(copy) ? arrays : objects), path }, owner);
}

/** The value so far. Later entries may still be applied to a literal, and copy afresh. */
export function finish(literal: Literal): object {
  return literal instanceof Edit ? close(literal.target.draft) : literal;
}
