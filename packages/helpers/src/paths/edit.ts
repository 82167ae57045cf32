import { type Callee, failAtCallOf } from "../caller-error.js";
import { arrays, findIndex, type Finder, isObject, literals, maps, MISSING } from "./containers.js";
import { Draft } from "./draft.js";
import { describeValue, pathMessage } from "./path-error.js";

export type Verb = "set" | "delete" | "update" | "read";

/** A literal under construction: the object of its first entries, or the edit that a helper made of it. */
export type Literal = object;

/** The container that entries apply to: the literal's own object, or the target of the innermost merge. */
export interface Target {
  draft: Draft;
  /** The keys that lead to it, for messages. */
  path: unknown[];
  outer?: Target;
}

/** One evaluation of a literal or an update, from its first entry to its value. */
export class Edit {
  target: Target;
  /** What a missing step starts from, in a literal with no spread. */
  empty: object | undefined = undefined;
  /** The current entry's keys up to its latest `?.`, and what they lead to. */
  reached: { keys: unknown[]; value: unknown } | undefined = undefined;

  // The entry that is being applied.
  verb: Verb = "set";
  keys: unknown[] = [];
  /** The container of its last step. */
  last: Draft;
  /** The helper that is running. */
  helper: Callee | undefined = undefined;

  constructor(
    readonly root: Draft,
    /** The compiled function that does the edit, if the user's own code does not. */
    readonly owner?: Callee,
    path: unknown[] = [],
  ) {
    this.target = { draft: root, path };
    this.last = root;
  }

  static of(literal: Literal, helper: Callee): Edit {
    const edit = literal instanceof Edit ? literal : new Edit(new Draft(literal, literals));
    edit.helper = helper;
    return edit;
  }

  get lastKey(): unknown {
    return this.keys[this.keys.length - 1];
  }

  /** Whether a missing step is created. Inside a merge it never is. */
  get createsSteps(): boolean {
    return this.empty !== undefined && !this.target.outer;
  }

  /** Starts on an entry's `keys`, or goes on with those after its latest `?.`. */
  begin(verb: Verb, keys: unknown[]): void {
    this.verb = verb;
    this.keys = this.reached ? this.reached.keys.concat(keys) : keys;
    this.reached = undefined;
  }

  /** Copies the containers on the entry's path, down to `last`. */
  walk(verb: Verb, keys: unknown[]): void {
    this.begin(verb, keys);
    const lastDepth = this.keys.length - 1;
    let { draft } = this.target;
    for (let depth = 0; depth < lastDepth; depth++) draft = this.stepInto(draft, depth);
    draft.closeChild();
    const key = this.resolveKey(draft, lastDepth);
    // The last step may append, and to delete what is absent is no error.
    if (draft.access === arrays && verb !== "delete") this.checkIndex(draft, lastDepth, key, 1);
    this.last = draft;
  }

  private stepInto(draft: Draft, depth: number): Draft {
    const key = this.resolveKey(draft, depth);
    if (draft.child && draft.childKey === key) return draft.child;
    draft.closeChild();
    if (draft.access === arrays) this.checkIndex(draft, depth, key, 0);
    let found = draft.access.get(draft.contents, key);
    if (found === MISSING && this.createsSteps) found = draft.kind ? emptyRecordBeside(draft) : this.empty;
    return this.openChild(draft, depth, found);
  }

  /** Opens a copy of `found`, which stands at the step `depth` of `draft`. */
  openChild(draft: Draft, depth: number, found: unknown): Draft {
    draft.child = this.containerAt(depth, found).copy();
    draft.childKey = this.keys[depth];
    return draft.child;
  }

  containerAt(depth: number, found: unknown): Draft {
    if (found === MISSING) this.fail(depth + 1, "is missing");
    return Draft.of(found) ?? this.fail(depth + 1, `is ${describeValue(found)}, which a path cannot step into`);
  }

  /**
   * The key at `depth`, as `draft` takes it. It replaces the given one, so that the user's code for it runs once. On an
   * array or tuple it is an index, which is infinite if a function found nothing.
   */
  resolveKey(draft: Draft, depth: number): unknown {
    const { keys } = this;
    if (draft.access === maps) return keys[depth];
    if (draft.access === arrays && typeof keys[depth] === "function") {
      draft.closeChild();
      const index = findIndex(draft.contents as unknown[], keys[depth] as Finder);
      return index < 0 ? Infinity : (keys[depth] = index);
    }
    if (isObject(keys[depth])) keys[depth] = Reflect.ownKeys({ [keys[depth] as never]: 0 })[0];
    const key = keys[depth];
    if (draft.access === arrays) return this.toIndex(draft, depth, key);
    if (draft.kind && typeof key === "symbol") this.fail(depth, "is a record and cannot have a symbol key");
    return key;
  }

  private toIndex(list: Draft, depth: number, key: unknown): number {
    if (typeof key === "number" && key >>> 0 === key) return key;
    const number = Number(String(key));
    if (Number.isInteger(number) && String(number) === String(key)) {
      if (number >>> 0 === number) return (this.keys[depth] = number);
      // So `list[list.indexOf(item)]?.` skips an item that is not there.
      if (this.verb === "read") return Infinity;
    }
    return this.failAtIndex(list, depth);
  }

  /** `room` is how far past the last element the index may be. */
  checkIndex(list: Draft, depth: number, index: unknown, room: number): void {
    if ((index as number) >= (list.contents as unknown[]).length + room) this.failAtIndex(list, depth);
  }

  private failAtIndex({ contents, kind }: Draft, depth: number): never {
    const key = this.keys[depth];
    const step = typeof key === "function" ? "element that the function finds" : `index ${String(key)}`;
    this.fail(depth, `is ${kind ? "a tuple" : "an array"} of length ${(contents as []).length} and has no ${step}`);
  }

  /** Throws for the current entry, whose first `depth` steps lead to the value that `problem` is about. */
  fail(depth: number, problem: string): never {
    const { path } = this.target;
    const message = pathMessage(this.verb, path.concat(this.keys), path.length + depth, problem);
    failAtCallOf(this.owner ?? this.helper!, message);
  }
}

/** `#{}`, from the runtime that made the record or tuple of `draft`. */
export function emptyRecordBeside({ kind }: Draft): object {
  if (kind!.name === "record") return kind!.close({});
  // A runtime from an earlier version of this package has no `emptyRecord`, and is found on the global object.
  return kind!.emptyRecord?.() ?? Reflect.get(globalThis, Symbol.for("demerara.records.v1")).record({});
}
