import type { CodeInformation } from "@volar/language-core";
import type { Span } from "@demerara/syntax";
import type { Step } from "./entries.js";
import { type Code, code, standIn } from "../../translation/code.js";
import { type Container, keyOf } from "./container.js";
import { INSIDE, REPEATED_KEY, SEALED_STEP } from "../../translation/features.js";
import { $ } from "../../marks.js";
import type { Translator } from "../../translation/translator.js";

// A probe is an expression beside the nested spread that is there for its errors, and for the editor.

export interface Probed {
  step: Step;
  /** Shared with the step's key in the nested spread. */
  name: object;
}

/** Reads the step from its container, which gives it TypeScript's own errors, hover, completion and definition. */
export function readProbe(
  translator: Translator,
  { step, name }: Probed,
  container: Container,
  features: CodeInformation,
): Code {
  const key = keyOf(translator, step);
  const view = `${$}.view(${container.narrowed}${key.isComputed ? "" : `, ${key.value}`})`;
  if (step.form === "name") {
    // Completion is asked for right after the dot, and the name there may be on the next line.
    const afterDot = translator.source[step.start] === "." ? step.start + 1 : step.key.start;
    return code`${view}.${{ start: afterDot, end: step.key.start, features }}${{ ...step.key, features, name }}`;
  }
  if (step.form === "string") return standIn(step, code`${view}[${{ ...step.key, features, name }}]`, features);
  const index = code`${$}.key(${container.narrowed})(${translator.text(step.key)})`;
  return standIn(step, code`${view}[${standIn(step.key, index, features)}]`, features);
}

/** Fails if the step adds a key inside a `Map` or array, one of `holders`. The result's type would not show it. */
export function additionProbe(translator: Translator, step: Step, from: Container, holders: Container[]): Code {
  const key = keyOf(translator, step);
  const view = `${$}.view(${from.narrowed}, ${key.value})`;
  const sealed = `${$}.sealed([${holders.map(({ narrowed }) => narrowed).join(", ")}], ${view})`;
  return code`${sealed}.${{ ...step.key, features: SEALED_STEP }}`;
}

/** Fails if no path can take the step: into a `Date`, say, or by name into an array. */
export function kindProbe(translator: Translator, step: Step, { narrowed }: Container): Code {
  const key = keyOf(translator, step);
  const refusal = `${$}.refusal(${narrowed}${key.isComputed ? "" : `, ${key.value}`}).reason`;
  return code`${standIn(step.key, refusal, INSIDE)} = ${$}.present(${narrowed})`;
}

/** Fails on `span` if the container that it leads to may be null or undefined. */
export function presenceProbe(span: Span, { narrowed }: Container): Code {
  return code`${standIn(span, `(${narrowed})`, INSIDE)}.valueOf`;
}

/** With no container to read from, it gives the step a place in the translation. */
export function creationProbe(translator: Translator, { step, name }: Probed): Code {
  if (step.form === "computed") return code`{ [${translator.text(step.key)}]: 0 }`;
  return code`{ ${{ ...step.key, features: REPEATED_KEY, name }}: 0 }`;
}
