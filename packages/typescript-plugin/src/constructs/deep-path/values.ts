import type { Span } from "@demerara/syntax";
import { $ } from "../../marks.js";
import { type Code, code, standIn } from "../../translation/code.js";
import { INSIDE, IN_GENERATOR } from "../../translation/features.js";
import type { Translator } from "../../translation/translator.js";
import { type Container, keyOf } from "./container.js";
import type { Braces, PathEntry, Step } from "./entries.js";

// What an entry puts under its last step.

type EntryOf<Kind> = Extract<PathEntry, { kind: Kind }>;

/** Checks `value` against the slot, with any error on the step, and gives it the slot's type as its context. */
export function stored(value: Code, step: Step, slot: string | undefined): Code {
  return slot ? code`${slot}.settle(${standIn(step.key, `${slot}.value`, INSIDE)} = ${value})` : value;
}

/** The value as `as`, a merge or a logical operator finds it. */
export function oldValueOf({ found }: Container, { isAsserted, maySkip }: Step): string {
  return isAsserted || maySkip ? `${$}.present(${found})` : found;
}

/** `old op (value)`. */
export function compoundValue(translator: Translator, entry: EntryOf<"compound">, old: Container): Code {
  const step = entry.steps.at(-1)!;
  const operator = entry.operator.slice(0, -1);
  const right = standIn(trimmed(translator, entry.value), code`(${translator.text(entry.value)})`, INSIDE);
  if (operator === "??" || operator === "||") return code`${oldValueOf(old, step)} ${operator} ${right}`;
  const left = standIn(step.key, step.isAsserted ? oldValueOf(old, step) : `(${old.narrowed})`, INSIDE);
  return standIn({ start: step.key.start, end: entry.end }, code`${left} ${operator} ${right}`, INSIDE);
}

/**
 * A function that is called at once gives the name its scope. TypeScript types its parameters from the arguments, and
 * keeps the narrowing around it. The slot is passed in, as the name may hide one that the slot is read from.
 */
export function namedValue(translator: Translator, entry: EntryOf<"oldValue">, old: Container, slot?: string): Code {
  const { name, value, awaits, yields } = entry;
  const step = entry.steps.at(-1)!;
  const parameters = `(${$}Old, ${$}Slot)`;
  const result = stored(translator.text(value, yields ? IN_GENERATOR : INSIDE), step, slot && `${$}Slot`);
  const body = code`{ const ${translator.text(name)} = ${$}Old; return (${result}); }`;
  const callee = code`${awaits ? "async " : ""}${yields ? `function* ${parameters}` : `${parameters} =>`} ${body}`;
  return code`(${yields ? "yield* " : awaits ? "await " : ""}(${callee})(${oldValueOf(old, step)}, ${slot ?? "0"}))`;
}

/**
 * A merge that may start empty must supply what its slot requires. Only its keys count here, as each value has a
 * check of its own. If it fails, the result is the slot's type, since one error is enough.
 */
export function completed(
  translator: Translator,
  entry: EntryOf<"merge">,
  old: string,
  slot: string,
  copy: Code,
): Code {
  const supplied = `${$}.supplied(${old}, { ...${old}, ...${$}.kind(${old}).brand, ${suppliedKeys(translator, entry.braces)} })`;
  return code`${slot}.fallback(${standIn(entry.steps.at(-1)!.key, `${slot}.value`, INSIDE)} = ${supplied}) ?? (${copy})`;
}

function trimmed({ source }: Translator, { start, end }: Span): Span {
  return { start: end - source.slice(start, end).trimStart().length, end };
}

function suppliedKeys(translator: Translator, { entries }: Braces): string {
  const supplied = entries.flatMap((entry) => {
    if (entry.kind === "spread") return translator.copy(entry);
    if (entry.kind === "plain" || entry.kind === "delete" || entry.steps[0]!.maySkip) return [];
    return `[${keyOf(translator, entry.steps[0]!).value}]: ${$}.any`;
  });
  return supplied.join(", ");
}
