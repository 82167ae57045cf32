import type { CodeInformation } from "@volar/language-core";
import { $ } from "../../marks.js";
import { skipTrivia } from "../../reading/source-tree.js";
import { type Code, code, standIn } from "../../translation/code.js";
import { BETWEEN_ENTRIES, CREATED_KEY, INSIDE, KEY, REQUIRED_KEY } from "../../translation/features.js";
import type { Translator } from "../../translation/translator.js";
import { childOf, type Container, containerOf, keyOf, slotOf, unlessMissing } from "./container.js";
import { describeContainer, describeValue } from "./descriptions.js";
import type { Braces, Entry, PathEntry, SpreadEntry, Step } from "./entries.js";
import { Level } from "./level.js";
import { type Branch, firstEntryOf, holdsDeletion, type Member, type PathMember, stepOf } from "./members.js";
import { afterProbes, bracesProbes, entryProbes, probing, sourceProbe } from "./probes.js";
import type { Surroundings, Taken } from "./surroundings.js";
import { completed, compoundValue, namedValue, oldValueOf, stored } from "./values.js";

/**
 * Writes the entries in one pair of braces as the nested spread that they mean. Every value stays in the literal, so it
 * keeps its contextual type, its narrowing, `this`, `await` and `yield`. Each entry also keeps its line and the
 * comments before it, for `@ts-expect-error`.
 */
export class NestedSpread {
  constructor(
    private readonly translator: Translator,
    private readonly braces: Braces,
    private readonly surroundings: Surroundings,
  ) {}

  /** The braces of a literal. */
  literal(): Code {
    const { start, end, entries, tail } = this.braces;
    const opening = this.translator.text({ start, end: start + 1 });
    const members = this.members(entries, undefined, []);
    return [opening, members, this.translator.text({ start: tail.start, end })];
  }

  /** The result of an update or a merge. */
  update(): Code {
    const { translator, braces } = this;
    const base = this.surroundings.base!;
    const members = this.members(braces.entries, base, []);
    // The tail may end in a comma or a line comment.
    const tail = translator.text(braces.tail, BETWEEN_ENTRIES);
    const hasComma =
      braces.entries.length === 0 || translator.source[skipTrivia(translator.source, braces.tail.start)] === ",";
    return this.copyOf(base, [members, tail, hasComma ? "" : ",", probing(bracesProbes(translator, braces, base))]);
  }

  /** The inside of the literal that copies `base`, or creates a container if there is none. */
  private members(entries: Entry[], base: Container | undefined, trail: Taken[]): Code {
    const level = new Level(this.translator, entries, trail.length, base, this.surroundings.createsSteps);
    const members = level.members.map((member, index) => {
      const isOpened = trail.length > 0 && index === 0;
      const lead = this.translator.text(firstEntryOf(member).lead, this.surroundings.base ? BETWEEN_ENTRIES : INSIDE);
      return [isOpened ? "" : lead, this.member(level, member, trail)];
    });
    if (!base) return members;
    // Only what is updated may be nullish: a step that is has an error of its own, or is skipped.
    return code`...${level.withDeletions(trail.length > 0 ? `${$}.present(${base.narrowed})` : base.found, 0)}, ${members}`;
  }

  private member(level: Level, member: Member, trail: Taken[]): Code {
    if (member.kind === "plain") return this.translator.text(member);
    if (member.kind === "spread") return this.spread(level, member);

    const step = stepOf(member, level.depth);
    const steps = [...trail, { member, step, from: level.holderOf(member) }];
    if (member.kind === "branch") return this.property(level, steps, this.branch(level, member, steps));
    const probes = [
      ...entryProbes(this.translator, member, steps, this.surroundings),
      ...this.described(level, member),
    ];
    const value = this.value(level, member, steps);
    return value ? afterProbes(probes, this.property(level, steps, value)) : probing(probes);
  }

  private spread(level: Level, entry: SpreadEntry): Code {
    const { translator } = this;
    const { base } = this.surroundings;
    const dots = translator.text({ start: entry.start, end: entry.value.start });
    const value = level.withDeletions(translator.text(entry.value), level.members.indexOf(entry));
    const described = describeContainer(translator, entry, () => translator.copy(entry.value));
    return afterProbes(base ? [sourceProbe(translator, entry, base), ...described] : described, [dots, value]);
  }

  private described(level: Level, entry: PathEntry): Code[] {
    const { translator } = this;
    if (translator.mode !== "describe" || (entry.kind !== "set" && entry.kind !== "oldValue")) return [];
    const slot = level.slotOf(entry);
    const value = () =>
      entry.kind === "set" ? translator.copy(entry.value) : namedValue(translator, entry, level.valueOf(entry)!);
    return slot ? describeValue(translator, entry.value, slot, value) : [];
  }

  /** `key: value`, or a spread of that if `?.` may skip it. */
  private property(level: Level, steps: Taken[], value: Code): Code {
    const { member, step, from } = steps.at(-1)!;
    const isRequired = member.kind !== "set" && member.kind !== "shorthand" && !this.surroundings.createsSteps;
    const property = code`${this.key(member, step, !from ? CREATED_KEY : isRequired ? REQUIRED_KEY : KEY)}: ${value}`;
    const entries = member.kind === "branch" ? member.entries : [member];
    if (!entries.every((entry) => entry.steps[level.depth]!.maySkip)) {
      level.place(member, value);
      return property;
    }
    const guard = level.valueOf(member);
    return guard ? code`...${unlessMissing(guard, code`{ ${property} }`)}` : probing([code`{ ${property} }`]);
  }

  private key(member: PathMember, step: Step, features: CodeInformation): Code {
    const { access } = keyOf(this.translator, step);
    if (step.form === "computed") return standIn(step, access, features);
    // A rename must see a shorthand as one, and does so in its probe.
    if (member.kind === "shorthand") return standIn(step, access.slice(1), features);
    return { ...step.key, features, name: member };
  }

  private branch(level: Level, branch: Branch, steps: Taken[]): Code {
    const container = level.valueOf(branch);
    return this.element(steps, this.copyOf(container, this.members(branch.entries, container, steps)));
  }

  private value(level: Level, entry: PathEntry, steps: Taken[]): Code | undefined {
    const { translator } = this;
    if (entry.kind === "delete" || entry.kind === "unfinished") return undefined;
    const { step } = steps.at(-1)!;
    const slot = level.slotOf(entry);
    if (entry.kind === "set") return stored(translator.text(entry.value), step, slot);
    if (entry.kind === "shorthand") return stored(translator.copy(entry.value), step, slot);

    const old = level.valueOf(entry) ?? containerOf("undefined");
    if (entry.kind === "compound") return stored(compoundValue(translator, entry, old), step, slot);
    if (entry.kind === "oldValue") return namedValue(translator, entry, old, slot);
    return this.element(steps, this.merge(entry, steps, level.valueOf(entry), slot));
  }

  private merge(entry: PathEntry & { kind: "merge" }, steps: Taken[], old?: Container, slot?: string): Code {
    const { translator, surroundings } = this;
    const found = old ? oldValueOf(old, steps.at(-1)!.step) : "({})";
    const base = { ...(old ?? containerOf(found)), found };
    const outer = [...(surroundings.outer ?? []), ...steps];
    const copy = new NestedSpread(translator, entry.braces, { ...surroundings, base, outer }).update();
    return slot && !surroundings.createsSteps ? completed(translator, entry, found, slot, copy) : copy;
  }

  /** An element of an array or a `Map` must keep its type, as they do. One of an object may gain keys, but lose none. */
  private element(steps: Taken[], copy: Code): Code {
    const { member, step, from } = steps.at(-1)!;
    if (!from || step.form !== "computed" || this.surroundings.createsSteps) return copy;
    const key = keyOf(this.translator, step);
    const kept = stored(copy, step, `${$}.element(${from.narrowed}, ${childOf(from, key)})`);
    return holdsDeletion(member) ? stored(code`${$}.same(${kept})`, step, slotOf(from, key)) : kept;
  }

  /** Only the types say whether a container is an object, so the expression picks by them. */
  private copyOf(container: Container | undefined, members: Code): Code {
    const { isRecord } = this.surroundings;
    if (!container) return isRecord ? code`${$}.record({ ${members} })` : code`{ ${members} }`;
    const kind = `${$}.kind(${container.narrowed})`;
    const literal = isRecord ? code`${$}.record({ ${members} })` : code`{ ${members}, ...${kind}.brand }`;
    return code`${kind}.collection ?? (${kind}.isObject && ${literal})`;
  }
}
