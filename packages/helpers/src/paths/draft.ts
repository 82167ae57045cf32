import type { Kind } from "../records/kind.js";
import { type Access, properties } from "./access.js";

/**
 * A container that a literal has copied and still writes to. A draft stands in its parent's copy in place of the
 * container, so later paths find it there and do not copy again, and no value of the user's is ever taken for one.
 */
export class Draft {
  /** The drafts put into this one. A later entry may have replaced any of them. */
  children: Draft[] = [];
  /** Where this draft stands in its parent. */
  key: unknown;
  /** On the literal's own draft: what a missing step starts from, if missing steps are created. */
  empty: object | undefined;

  constructor(
    readonly copy: object,
    readonly access: Access,
    readonly kind?: Kind,
  ) {}
}

/** A literal under construction: the object of its first entries, or the draft that a helper made of it. */
export type Literal = object;

export function draftOf(literal: Literal): Draft {
  return literal instanceof Draft ? literal : new Draft(literal, properties);
}

/** Starts a literal with no spread, in which a missing step becomes a copy of `empty`. */
export function createMissing(literal: Literal, empty: object): Literal {
  const draft = draftOf(literal);
  draft.empty = empty;
  return draft;
}

/** The literal's value so far. Later entries may still be applied to the literal, and copy afresh. */
export function finish(literal: Literal): object {
  if (!(literal instanceof Draft)) return literal;
  finishChildren(literal);
  return literal.kind ? literal.kind.close(literal.copy) : literal.copy;
}

export function finishChildren({ copy, access, children }: Draft): void {
  for (let child; (child = children.pop());) {
    if (access.get(copy, child.key) === child) access.set(copy, child.key, finish(child));
  }
}
