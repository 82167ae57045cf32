import type { Kind } from "../records/kind.js";
import { type Access, arrays, kindOf, mutableAccessOf, objects } from "./containers.js";

/**
 * A container on the path that is being walked. Only that one path is open at a time: a draft goes into its parent when
 * the walk turns elsewhere, and is never written to again. So whatever the user's code is handed is finished.
 */
export interface Draft {
  contents: object;
  readonly access: Access;
  /** Set for a record or tuple. */
  readonly kind: Kind | undefined;
  /** The open draft below this one. */
  child: Draft | undefined;
  /** Where this draft stands in its parent. */
  key: unknown;
}

export function createDraft(contents: object, access: Access, kind?: Kind): Draft {
  return { contents, access, kind, child: undefined, key: undefined };
}

/** A draft that may only read `value`, until it is `copied`. Gives nothing for what is not a container. */
export function viewOf(value: unknown): Draft | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const access = mutableAccessOf(value);
  if (access) return createDraft(value, access);
  const kind = kindOf(value);
  return kind && createDraft(value, kind.name === "tuple" ? arrays : objects, kind);
}

export function copied(view: Draft): Draft {
  view.contents = view.kind ? view.kind.open(view.contents) : view.access.copy(view.contents);
  return view;
}

/** Stores the open child, so that the draft's contents can be read. */
export function closeChild(draft: Draft): void {
  const { child } = draft;
  if (!child) return;
  draft.access.set(draft.contents, child.key, close(child));
  draft.child = undefined;
}

export function close(draft: Draft): object {
  closeChild(draft);
  return draft.kind ? draft.kind.close(draft.contents) : draft.contents;
}

/** `#{}`, from the runtime that made a record or tuple of this kind. */
export function emptyRecord(kind: Kind): object {
  if (kind.name === "record") return kind.close({});
  // The runtime of the first release has no `emptyRecord`, and is found on the global object.
  return kind.emptyRecord?.() ?? Reflect.get(globalThis, Symbol.for("demerara.records.v1")).record({});
}
