import type { Placed } from "@demerara/lowering";
import {
  type CompoundEntry,
  type Entry,
  type EntryWithPath,
  hasPath,
  isPlainSet,
  type Key,
  needsOldValue,
  type OldValueEntry,
  type OtherEntry,
  type SetEntry,
  type SpreadEntry,
} from "./entries.js";
import { isNamedAtRunTime } from "./values.js";

/** Calls nest no deeper than this, so that a literal of any length is within every tool's stack. */
const MOST_NESTED_ENTRIES = 4;

/**
 * Writes entries as calls of the helpers, each of which takes the edit and gives it back. The calls stand either in the
 * user's function, as nodes, or in a fast function, as text. Both come from here, so both have the same errors.
 */
export abstract class HelperChain<Code> {
  /** A call of a helper. An error that it throws is reported at `at`. */
  abstract call(helper: string, args: Code[], at: Placed): Code;
  protected abstract path(keys: Key[]): Code;
  protected abstract flag(): Code;
  protected abstract value(entry: SetEntry | SpreadEntry | OtherEntry): Code;
  protected abstract valueFrom(old: Code, entry: OldValueEntry | CompoundEntry): Code;
  /** Assigns `edit` to the variable that `kept` reads. */
  protected abstract keep(edit: Code): Code;
  protected abstract kept(): Code;
  protected abstract choose(test: Code, ifTrue: Code, ifFalse: Code): Code;
  protected abstract sequence(parts: Code[]): Code;

  /** What a merge of one step starts from, if that is not for the helper to say. */
  protected emptyFor?(entry: EntryWithPath): Code[];

  applyAll(edit: Code, entries: readonly Entry[]): Code {
    const earlier: Code[] = [];
    entries.forEach((entry, index) => {
      if (index > 0 && index % MOST_NESTED_ENTRIES === 0) {
        earlier.push(this.keep(edit));
        edit = this.kept();
      }
      edit = this.apply(edit, entry);
    });
    return this.sequence([...earlier, edit]);
  }

  apply(edit: Code, entry: Entry): Code {
    if (hasPath(entry)) return this.applyAfterGuards(edit, entry, 0);
    return this.call(entry.type === "spread" ? "spreadInto" : entry.type, [edit, this.value(entry)], entry.node);
  }

  /** Applies what is left of the entry when `passed` of its `?.` have passed. */
  private applyAfterGuards(edit: Code, entry: EntryWithPath, passed: number): Code {
    const { guards, node } = entry;
    const path = this.path(entry.path.slice(guards[passed - 1] ?? 0, guards[passed]));
    if (passed === guards.length) return this.change(edit, entry, path);
    const test = this.call("reaches", [this.keep(edit), path], node);
    return this.choose(test, this.applyAfterGuards(this.kept(), entry, passed + 1), this.kept());
  }

  private change(edit: Code, entry: EntryWithPath, path: Code): Code {
    const call = (helper: string, ...args: Code[]): Code => this.call(helper, args, entry.node);
    const flagIf = (isSet: boolean): Code[] => (isSet ? [this.flag()] : []);

    if (entry.type === "delete") return call("deletePath", edit, path);
    if (entry.type === "merge") {
      return call("leave", this.applyAll(call("enter", edit, path, ...(this.emptyFor?.(entry) ?? [])), entry.entries));
    }
    const isNamed = isNamedAtRunTime(entry);
    if (entry.type === "set") {
      if (isPlainSet(entry)) return call(isNamed ? "setPathToAnonymous" : "setPath", edit, path, this.value(entry));
      return call("put", call("seek", edit, path), this.value(entry), ...flagIf(isNamed));
    }
    const sought = this.keep(call("seek", edit, path));
    const old = call("oldValue", this.kept(), ...flagIf(entry.type === "compound" && needsOldValue(entry)));
    return call("put", sought, this.valueFrom(old, entry), ...flagIf(isNamed));
  }
}
