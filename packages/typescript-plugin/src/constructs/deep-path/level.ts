import { $ } from "../../marks.js";
import { type Code, code, textOf } from "../../translation/code.js";
import { LONGEST_COPY, type Translator } from "../../translation/translator.js";
import { childOf, type Container, containerOf, type Key, keyOf, slotOf, stepInto, stepOrCreate } from "./container.js";
import type { Entry } from "./entries.js";
import { identityOf, isStandard, type Member, membersOf, type PathMember, stepOf } from "./members.js";

/** One literal of a nested spread. It knows what each of its members finds there, as entries apply left to right. */
export class Level {
  readonly members: Member[];
  private readonly results = new Map<Member, Code>();

  /** `base` is the container that it copies. A literal's outermost level has its own spreads in place of one. */
  constructor(
    private readonly translator: Translator,
    entries: Entry[],
    readonly depth: number,
    private readonly base: Container | undefined,
    private readonly createsSteps: boolean,
  ) {
    this.members = membersOf(entries, depth);
  }

  /** Notes the value that `member` is sure to leave under its key, for the members after it. */
  place(member: Member, result: Code): void {
    this.results.set(member, result);
  }

  /** What `member` takes its step from. */
  holderOf(member: PathMember): Container | undefined {
    const inherited = this.inherited(member);
    const key = this.keyOf(member);
    const isWritten = isStandard(member) || member.kind === "delete" || member.kind === "unfinished";
    // A computed key may be a finder or the key of a `Map`, which no object has.
    if (isWritten || (inherited && key.isComputed && !this.createsSteps)) return inherited;
    const placed = this.placedBefore(member);
    return placed ? containerOf(`{ [${key.value}]: ${placed} }`) : inherited;
  }

  /** What `member` finds under its key. */
  valueOf(member: PathMember): Container | undefined {
    const key = this.keyOf(member);
    const inherited = this.inherited(member);
    const placed = this.placedBefore(member);
    if (placed) return { ...containerOf(placed), declared: inherited && childOf(inherited, key) };
    if (!inherited) return undefined;
    if (this.createsSteps) return stepOrCreate(inherited, key);
    const value = stepInto(inherited, key);
    // What is spread or updated may be nullish, and then has no steps.
    return this.depth > 0
      ? value
      : { ...value, found: `${$}.either(${value.found}, ${$}.skipped(${inherited.found}))` };
  }

  /** What may be stored under the key of `member`, if there is a container to say so. */
  slotOf(member: PathMember): string | undefined {
    const holder = this.inherited(member);
    return holder && slotOf(holder, this.keyOf(member));
  }

  /** The container with what the spreads before `member` have put in it. */
  private inherited(member: PathMember): Container | undefined {
    const { base, translator } = this;
    const earlier = this.bearingOn(member).filter((one) => one.kind === "spread" || isStandard(one));
    const sources = earlier.slice(0, earlier.findLastIndex(({ kind }) => kind === "spread") + 1);
    if (sources.length === 0) return base;
    // A sole spread stays as it was written, so that TypeScript knows it for the reference that it has narrowed.
    if (!base && sources.length === 1) return containerOf(translator.copy(sources[0]!.value!));
    const copies = sources.map((source) => translator.copy(source)).join(", ");
    if (!base) return containerOf(`{ ${copies} }`);
    const merged = `${$}.kind(${base.narrowed}).collection ?? { ...${base.found}, ${copies} }`;
    if (merged.length > LONGEST_COPY / 4) return base;
    return { ...containerOf(merged), declared: base.declared ?? base.narrowed };
  }

  /** A spread value, without the keys that are deleted from `index` on. */
  withDeletions(value: Code, index: number): Code {
    return this.members.slice(index).reduce<Code>((rest, member) => {
      return member.kind === "delete" ? code`${$}.omit(${rest}, ${this.keyOf(member).value})` : rest;
    }, value);
  }

  private keyOf(member: PathMember): Key {
    return keyOf(this.translator, stepOf(member, this.depth));
  }

  /** The value that an entry has put under the same key, if no spread has followed it. */
  private placedBefore(member: PathMember): string | undefined {
    const last = this.bearingOn(member).at(-1);
    if (!last || last.kind === "spread") return undefined;
    if (isStandard(last)) return this.translator.copy(last.value!);
    const result = textOf(this.translator.source, this.results.get(last)!);
    if (result.length <= LONGEST_COPY) return result;
    const inherited = this.inherited(member);
    return inherited ? `${$}.present(${childOf(inherited, this.keyOf(member))})` : `${$}.any`;
  }

  /** The earlier members that may have set the key of `member`. */
  private bearingOn(member: PathMember): Member[] {
    const { identity } = stepOf(member, this.depth);
    const sets = (one: Member) => (isStandard(one) ? one.value !== undefined : this.results.has(one));
    return this.members
      .slice(0, this.members.indexOf(member))
      .filter((one) => one.kind === "spread" || (identityOf(one, this.depth) === identity && sets(one)));
  }
}
