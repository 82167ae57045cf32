import type { Span } from "@demerara/syntax";
import { $ } from "../../marks.js";
import { skipTrivia } from "../../reading/source-tree.js";
import { type Code, code, textOf } from "../../translation/code.js";
import { DESCRIBED } from "../../translation/features.js";
import type { Translator } from "../../translation/translator.js";
import type { Step } from "./entries.js";

// The probes for src/containers.ts, which asks for the type of each `kinds`. A translation for a check has none.

export function describeContainer(translator: Translator, { start }: Span, container: () => string): Code[] {
  return description(translator, start, () => `describe((${container()}))`);
}

export function describeKey(translator: Translator, { start, key, form }: Step): Code[] {
  const isInBrackets = form === "computed" && key.start > start;
  return isInBrackets ? description(translator, key.start, () => `describeKey((${translator.copy(key)}))`) : [];
}

export function describeValue(translator: Translator, { start }: Span, slot: string, value: () => Code): Code[] {
  const { source } = translator;
  const call = () => `describeValue(${slot}.value, { value: ${textOf(source, value())} })`;
  return description(translator, skipTrivia(source, start), call);
}

function description({ mode }: Translator, start: number, call: () => string): Code[] {
  return mode === "describe" ? [code`${$}.${call()}.${{ start, end: start, features: DESCRIBED }}kinds`] : [];
}
