import { type Callee, failAtCallOf } from "../caller-error.js";
import { literals } from "./containers.js";
import { createDraft, type Draft } from "./draft.js";
import { pathMessage } from "./path-error.js";

export type Verb = "set" | "delete" | "update" | "read";

/** A literal under construction: the object of its first entries, or the edit that a helper made of it. */
export type Literal = object;

/** The container that entries apply to: the whole value, or that of the innermost merge. */
export interface Target {
  draft: Draft;
  /** The keys that lead to it, for messages. */
  path?: unknown[];
  /** What a missing step starts from, in a literal with no spread. */
  empty?: object;
  outer?: Target;
}

/** One evaluation of a literal or an update, from its first entry to its value. */
export class Edit {
  // The entry that is being applied.
  declare verb: Verb;
  declare keys: unknown[];
  /** The container of its last step, and that step's key. */
  declare last: Draft;
  declare key: unknown;
  /** What its keys up to the latest `?.` lead to, until it goes on with the later ones. */
  declare reached: unknown;
  /** The helper that is running. */
  declare helper: Callee;

  constructor(
    public target: Target,
    /** The compiled function that does the edit, if the user's own code does not. */
    readonly owner?: Callee,
  ) {}
}

/** What every helper calls first. */
export function editOf(literal: Literal, helper: Callee): Edit {
  const edit = literal instanceof Edit ? literal : new Edit({ draft: createDraft(literal, literals) });
  edit.helper = helper;
  return edit;
}

/** Throws for the current entry, whose first `depth` steps lead to the value that `problem` is about. */
export function fail(edit: Edit, depth: number, problem: string): never {
  const { path = [] } = edit.target;
  const message = pathMessage(edit.verb, path.concat(edit.keys), path.length + depth, problem);
  failAtCallOf(edit.owner ?? edit.helper, message);
}
