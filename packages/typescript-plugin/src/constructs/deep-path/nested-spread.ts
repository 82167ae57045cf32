import type { CodeInformation } from "@volar/language-core";
import type { Braces, Entry, PathEntry, Step } from "./entries.js";
import { type Code, code, standIn } from "../../translation/code.js";
import { type Container, keyOf, slotOf } from "./container.js";
import { CREATED_KEY, INSIDE, KEY, OPEN_STEP, REQUIRED_KEY } from "../../translation/features.js";
import { Level } from "./level.js";
import { type Branch, firstEntryOf, type Member, stepOf } from "./members.js";
import { $ } from "../../marks.js";
import { additionProbe, creationProbe, kindProbe, presenceProbe, type Probed, readProbe } from "./probes.js";
import type { Translator } from "../../translation/translator.js";

/** A step on the way to an entry's last, with the container that it is taken from. */
interface Taken {
  member: Member;
  from?: Container;
}

/**
 * Writes a literal with paths as the nested spread that it means. Every value stays in the literal and outside any
 * function, so it keeps its contextual type, its narrowing, `this`, `await` and `yield`. Each entry also keeps its
 * line and the comments before it, for `@ts-expect-error`.
 */
export class NestedSpread {
  private readonly createsSteps: boolean;

  constructor(
    private readonly translator: Translator,
    private readonly site: Braces & { isRecord: boolean },
  ) {
    this.createsSteps = !site.entries.some(({ kind }) => kind === "spread");
  }

  write(): Code {
    const { start, end, entries } = this.site;
    const members = this.members(entries, undefined, []);
    return [
      this.translator.text({ start, end: start + 1 }),
      members,
      this.translator.text({ start: entries.at(-1)!.end, end }),
    ];
  }

  /** The inside of the literal that copies `base`, or creates a container if there is none. */
  private members(entries: Entry[], base: Container | undefined, trail: Taken[]): Code {
    const level = new Level(this.translator, entries, trail.length, base, this.createsSteps);
    const members = level.members.map((member, index) => {
      const isOpened = trail.length > 0 && index === 0;
      return [isOpened ? "" : this.translator.text(firstEntryOf(member).lead), this.member(level, index, trail)];
    });
    return base ? code`...${level.withDeletions(`${$}.present(${base.narrowed})`, 0)}, ${members}` : members;
  }

  private member(level: Level, index: number, trail: Taken[]): Code {
    const { translator } = this;
    const member = level.members[index]!;
    if (member.kind === "plain") return translator.text(member);
    if (member.kind === "spread") {
      const dots = translator.text({ start: member.start, end: member.value.start });
      return [dots, level.withDeletions(translator.text(member.value), index)];
    }

    const from = level.holderOf(index);
    const steps = [...trail, { member, from }];
    if (member.kind === "branch") return this.branch(member, level.containerOf(index), steps);
    const probes = steps.flatMap((_, depth) => this.probes(member, steps, depth));
    const probing = code`...${$}.probe(${probes.map((probe) => [probe, ", "])})`;
    if (!("value" in member)) return probing;
    const step = stepOf(member, trail.length);
    const value = translator.text(member.value);
    const key = this.key({ step, name: member }, from ? KEY : CREATED_KEY);
    return code`${probing}, ${key}: ${from ? this.stored(value, step, from) : value}`;
  }

  private branch(branch: Branch, container: Container | undefined, steps: Taken[]): Code {
    const { from } = steps.at(-1)!;
    const step = stepOf(branch, steps.length - 1);
    const copy = this.copyOf(container, this.members(branch.entries, container, steps));
    const key = this.key({ step, name: branch }, !from ? CREATED_KEY : this.createsSteps ? KEY : REQUIRED_KEY);
    // An element must keep its type, as the array or `Map` around it does.
    const isElement = from && step.form === "computed" && !this.createsSteps;
    return code`${key}: ${isElement ? this.stored(copy, step, from) : copy}`;
  }

  /** Only the types say whether a container is an object, so the expression picks by them. */
  private copyOf(container: Container | undefined, members: Code): Code {
    const { isRecord } = this.site;
    if (!container) return isRecord ? code`${$}.record({ ${members} })` : code`{ ${members} }`;
    const kind = `${$}.kind(${container.narrowed})`;
    const literal = isRecord ? code`${$}.record({ ${members} })` : code`{ ${members}, ...${kind}.brand }`;
    return code`${kind}.collection ?? (${kind}.isObject && ${literal})`;
  }

  private key({ step, name }: Probed, features: CodeInformation): Code {
    if (step.form === "computed") return standIn(step, keyOf(this.translator, step).access, features);
    return { ...step.key, features, name };
  }

  private stored(value: Code, step: Step, container: Container): Code {
    const slot = slotOf(container, keyOf(this.translator, step));
    return code`${slot}.settle(${standIn(step.key, `${slot}.value`, INSIDE)} = ${value})`;
  }

  private probes(entry: PathEntry, steps: Taken[], depth: number): Code[] {
    const { translator } = this;
    const { member, from } = steps[depth]!;
    const step = entry.steps[depth]!;
    const probed = { step, name: member };
    if (!from) return [creationProbe(translator, probed)];

    const mayAdd = this.createsSteps || (entry.kind !== "delete" && member === entry);
    const read = readProbe(translator, probed, from, mayAdd ? OPEN_STEP : INSIDE);
    // To spread nothing is legal, but it leaves no first step to take.
    if (depth === 0) return member.kind === "branch" ? [read, presenceProbe(step.key, from)] : [read];

    const probes = [read, kindProbe(translator, step, from), presenceProbe(entry.steps[depth - 1]!.key, from)];
    // Past a computed step, the element is stored, and that finds an added key.
    const isUnstored = step.form === "name" && entry.steps.every(({ form }) => form !== "computed");
    if (mayAdd && isUnstored && !this.createsSteps) {
      const holders = steps.slice(0, depth).flatMap((taken) => taken.from ?? []);
      probes.push(additionProbe(translator, step, from, holders));
    }
    return probes;
  }
}
