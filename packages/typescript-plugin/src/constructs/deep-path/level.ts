import type { Span } from "@demerara/syntax";
import type { Entry, PathEntry, SpreadEntry } from "./entries.js";
import { type Code, code } from "../../translation/code.js";
import { childOf, type Container, containerOf, type Key, keyOf, stepInto, stepOrCreate } from "./container.js";
import { type Branch, identityOf, type Member, membersOf, stepOf } from "./members.js";
import { $ } from "../../marks.js";
import type { Translator } from "../../translation/translator.js";

/** One literal of a nested spread. It knows what each of its members finds there, as entries apply left to right. */
export class Level {
  readonly members: Member[];

  /** `base` is the container that it copies. The outermost level has its own spreads in place of one. */
  constructor(
    private readonly translator: Translator,
    entries: Entry[],
    private readonly depth: number,
    private readonly base: Container | undefined,
    private readonly createsSteps: boolean,
  ) {
    this.members = membersOf(entries, depth);
  }

  /** What the member at `index` takes its step from. */
  holderOf(index: number): Container | undefined {
    const placed = this.members[index]!.kind === "branch" ? this.placedBefore(index) : undefined;
    if (!placed) return this.inherited(index);
    return containerOf(`{ [${this.keyAt(index).value}]: ${this.translator.copy(placed)} }`);
  }

  /** What the branch at `index` steps into. */
  containerOf(index: number): Container | undefined {
    const key = this.keyAt(index);
    const inherited = this.inherited(index);
    const placed = this.placedBefore(index);
    if (placed) return { ...containerOf(this.translator.copy(placed)), declared: inherited && childOf(inherited, key) };
    return inherited && (this.createsSteps ? stepOrCreate : stepInto)(inherited, key);
  }

  /** A spread value, without the keys that are deleted from `index` on. */
  withDeletions(value: Code, index: number): Code {
    return this.members.reduce<Code>((rest, { kind }, at) => {
      return kind === "delete" && at >= index ? code`${$}.omit(${rest}, ${this.keyAt(at).value})` : rest;
    }, value);
  }

  private keyAt(index: number): Key {
    return keyOf(this.translator, stepOf(this.members[index] as Branch | PathEntry, this.depth));
  }

  /** The value that an entry has put under the same key, if no spread has followed it. */
  private placedBefore(index: number): Span | undefined {
    const last = this.bearingOn(index).at(-1);
    return last && last.kind !== "spread" && "value" in last ? last.value : undefined;
  }

  private inherited(index: number): Container | undefined {
    if (this.depth > 0 || this.createsSteps) return this.base;
    const earlier = this.bearingOn(index);
    const sources = earlier.slice(0, earlier.findLastIndex(({ kind }) => kind === "spread") + 1);
    if (sources.length === 0) return undefined;
    // A sole spread stays as it was written, so that TypeScript knows it for the reference that it has narrowed.
    if (sources.length === 1) return containerOf(this.translator.copy((sources[0] as SpreadEntry).value));
    return containerOf(`{ ${sources.map((source) => this.translator.copy(source)).join(", ")} }`);
  }

  /** The earlier entries that may have set the key of the member at `index`. */
  private bearingOn(index: number): Entry[] {
    const { identity } = stepOf(this.members[index] as Branch | PathEntry, this.depth);
    return this.members
      .slice(0, index)
      .filter((member) => member.kind !== "branch")
      .filter((entry) => entry.kind === "spread" || ("value" in entry && identityOf(entry, this.depth) === identity));
  }
}
