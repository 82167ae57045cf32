import type { Span } from "@demerara/syntax";
import type { CodeInformation } from "@volar/language-core";
import { $ } from "../../marks.js";
import { type Code, code, standIn } from "../../translation/code.js";
import {
  INSIDE,
  NEW_ENTRY,
  OPEN_STEP,
  REPEATED_KEY,
  SEALED_STEP,
  SHORTHAND_KEY,
  SHORTHAND_VALUE,
  UNKNOWN_VALUE,
} from "../../translation/features.js";
import type { Translator } from "../../translation/translator.js";
import { type Container, keyOf } from "./container.js";
import { describeContainer, describeKey } from "./descriptions.js";
import type { Braces, PathEntry, SpreadEntry, Step } from "./entries.js";
import type { Surroundings, Taken } from "./surroundings.js";

// A probe is an expression beside the nested spread that is there for its errors, and for the editor.

/** A member of a literal that holds `probes`, and changes no type. */
export function probing(probes: Code[]): Code {
  return code`...${$}.probe(${probes.map((probe) => [probe, ", "])})`;
}

/** `member`, after any `probes`. */
export function afterProbes(probes: Code[], member: Code): Code {
  return probes.length > 0 ? [probing(probes), ", ", member] : member;
}

/** The probes of each step of `entry`. */
export function entryProbes(
  translator: Translator,
  entry: PathEntry,
  steps: Taken[],
  { base, outer = [], createsSteps }: Surroundings,
): Code[] {
  return steps.flatMap(({ member, from }, depth) => {
    const step = entry.steps[depth]!;
    if (!from) return [creationProbe(translator, step, member)];

    const isLast = member === entry;
    const mayAdd = createsSteps || (isLast && ["set", "shorthand", "unfinished"].includes(entry.kind));
    const features = entry.kind === "shorthand" ? SHORTHAND_KEY : mayAdd ? OPEN_STEP : INSIDE;
    const probes = [readProbe(translator, step, member, from, features)];
    if (entry.kind === "shorthand") probes.push(fieldsProbe(from, { ...step.key, features: SHORTHAND_VALUE }));
    probes.push(...describeContainer(translator, step, () => from.found), ...describeKey(translator, step));
    if (depth > 0 || base) probes.push(kindProbe(translator, step, from));

    const before = entry.steps[depth - 1];
    if (before && !isVouchedFor(before)) probes.push(presenceProbe(before.key, from.narrowed));
    // To spread nothing is legal, but it leaves no first step to take.
    if (!before && !isLast && !isVouchedFor(step)) probes.push(presenceProbe(step.key, from.found));

    // Past a computed step, the element is stored, and that finds an added key.
    const around = [...outer, ...steps.slice(0, depth)];
    const unstored = around.slice(around.findLastIndex((taken) => taken.step.form === "computed") + 1);
    if (mayAdd && !createsSteps && step.form === "name" && unstored.length > 0) {
      probes.push(additionProbe(translator, step, from, unstored));
    }
    return probes;
  });
}

/** For the braces of an update or a merge: that `base` is a container, and the completion of a new entry. */
export function bracesProbes(translator: Translator, braces: Braces, base: Container): Code[] {
  const brace = { start: braces.start, end: braces.start + 1 };
  const present = `${$}.present(${base.narrowed})`;
  const probes = [presenceProbe(brace, present, UNKNOWN_VALUE)];
  if (braces.entries.every(({ kind }) => kind === "spread")) {
    probes.push(code`${standIn(brace, `${$}.refusal(${base.narrowed}).reason`, INSIDE)} = ${present}`);
  }
  probes.push(...describeContainer(translator, brace, () => base.found));
  const gaps = [...braces.entries.map(({ lead }) => lead), braces.tail].flatMap(({ start, end }, index) => {
    const before = translator.source.slice(start, end).trimEnd();
    return index === 0 || before.includes(",") ? [{ start: start + before.length, end, features: NEW_ENTRY }, " "] : [];
  });
  return [...probes, fieldsProbe(base, gaps)];
}

/** Fails if a spread holds what the array or `Map` that it goes into may not. */
export function sourceProbe(translator: Translator, { value }: SpreadEntry, base: Container): Code {
  const target = standIn(value, `${$}.target(${base.narrowed}).contents`, INSIDE);
  return code`${target} = ${$}.contents((${translator.copy(value)}))`;
}

function isVouchedFor({ maySkip, isAsserted }: Step): boolean {
  return maySkip || isAsserted;
}

/**
 * Reads the step from its container, which gives it TypeScript's own errors, hover, completion and definition. `name`
 * is shared with the step's key in the nested spread.
 */
function readProbe(translator: Translator, step: Step, name: object, from: Container, features: CodeInformation): Code {
  const key = keyOf(translator, step);
  const view = `${$}.view(${from.narrowed}${key.isComputed ? "" : `, ${key.value}`})`;
  if (step.form === "name") {
    // Completion is asked for right after the dot, and the name there may be on the next line.
    const dot = /^\??\s*\./.exec(translator.source.slice(step.start, step.key.start));
    const gap = { start: dot ? step.start + dot[0].length : step.key.start, end: step.key.start, features };
    return code`${view}.${gap}${{ ...step.key, features, name }}`;
  }
  if (step.form === "string") return standIn(step, code`${view}[${{ ...step.key, features, name }}]`, features);
  const index = code`${$}.key(${from.narrowed})(${translator.text(step.key)})`;
  return standIn(step, code`${view}[${standIn(step.key, index, features)}]`, features);
}

/** An object literal whose keys the editor knows for those of the container. */
function fieldsProbe({ narrowed }: Container, fields: Code): Code {
  return code`${$}.fields(${$}.view(${narrowed}))({ ${fields} })`;
}

/** Fails if the step adds a key inside a `Map` or array that is `around` it. The result's type would not show it. */
function additionProbe(translator: Translator, step: Step, from: Container, around: Taken[]): Code {
  const view = `${$}.view(${from.narrowed}, ${keyOf(translator, step).value})`;
  const sealed = `${$}.sealed([${around.flatMap((taken) => taken.from?.narrowed ?? []).join(", ")}], ${view})`;
  return code`${sealed}.${{ ...step.key, features: SEALED_STEP }}`;
}

/** Fails if no path can take the step: into a `Date`, say, or by name into an array. */
function kindProbe(translator: Translator, step: Step, { narrowed }: Container): Code {
  const key = keyOf(translator, step);
  const refusal = `${$}.refusal(${narrowed}${key.isComputed ? "" : `, ${key.value}`}).reason`;
  return code`${standIn(step.key, refusal, INSIDE)} = ${$}.present(${narrowed})`;
}

/** Fails on `span` if the container that it leads to may be null or undefined. */
function presenceProbe(span: Span, container: string, features = INSIDE): Code {
  return code`${standIn(span, `(${container})`, features)}.valueOf`;
}

/** With no container to read from, it gives the step a place in the translation. */
function creationProbe(translator: Translator, step: Step, name: object): Code {
  if (step.form === "computed") return code`{ [${translator.text(step.key)}]: 0 }`;
  return code`{ ${{ ...step.key, features: REPEATED_KEY, name }}: 0 }`;
}
