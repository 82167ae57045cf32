// How an edit starts and ends. Every other helper takes the edit, and gives it back.
import { type Callee, failAtCallOf } from "../caller-error.js";
import { arrays, objects } from "./containers.js";
import { Draft } from "./draft.js";
import { Edit, type Literal } from "./edit.js";
import { describeValue } from "./path-error.js";

/** Starts on the object that a literal's first entries made. */
export function begin(literal: Literal): Literal {
  return Edit.of(literal, begin);
}

/** Starts a literal with no spread, in which a missing step becomes a copy of `empty`. */
export function createMissing(literal: Literal, empty: object): Literal {
  const edit = Edit.of(literal, createMissing);
  edit.empty = empty;
  return edit;
}

/** Starts `value.{ … }`. `owner` is the compiled function that calls this, if one does. */
export function update(value: unknown, owner?: Callee): Literal {
  const draft = Draft.of(value ?? {});
  if (draft) return new Edit(draft.copy(), owner);
  failAtCallOf(owner ?? update, `Cannot update ${describeValue(value)}, which a path cannot step into.`);
}

/** Goes on with a plain object or array that the caller has made, and that stands at `path` in the whole value. */
export function resume(copy: object, owner?: Callee, path?: unknown[]): Literal {
  return new Edit(new Draft(copy, Array.isArray(copy) ? arrays : objects), owner, path);
}

/** The value so far. Later entries may still be applied to a literal, and copy afresh. */
export function finish(literal: Literal): object {
  return literal instanceof Edit ? literal.root.close() : literal;
}
