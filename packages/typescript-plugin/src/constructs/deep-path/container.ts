import { $ } from "../../marks.js";
import { type Code, code } from "../../translation/code.js";
import type { Translator } from "../../translation/translator.js";
import type { Step } from "./entries.js";

/** Expressions that have the type of a container on a path, or of the value at its end. */
export interface Container {
  /** As the code around the literal has narrowed it. A step that throws if it is missing is taken to be there. */
  narrowed: string;
  /** As a hand-written read would find it, which may be missing. */
  found: string;
  /** As a person would read it: `state.user`. TypeScript narrows this form alone, but it cannot enter a `Map`. */
  reference: string;
  /** Before any narrowing. */
  declared?: string;
}

/** A step's key, copied. */
export interface Key {
  /** As a value: `"name"`. */
  value: string;
  /** As a read: `.name`. */
  access: string;
  isComputed: boolean;
}

export function keyOf(translator: Translator, { form, key }: Step): Key {
  const text = translator.copy(key);
  if (form === "name") return { value: `"${text}"`, access: `.${text}`, isComputed: false };
  return { value: `(${text})`, access: `[${text}]`, isComputed: form === "computed" };
}

export function containerOf(expression: string): Container {
  const enclosed = `(${expression})`;
  return { narrowed: enclosed, found: enclosed, reference: enclosed };
}

export function stepInto(parent: Container, key: Key): Container {
  const reference = parent.reference + key.access;
  const operands = `${parent.narrowed}, ${key.value}, ${reference}`;
  const narrowed = key.isComputed ? `${$}.defined(${$}.step(${operands}))` : `${$}.step(${operands})`;
  return { narrowed, found: `${$}.find(${operands})`, reference, declared: childOf(parent, key) };
}

/** The same in a literal with no spread, which creates a step that is missing. */
export function stepOrCreate(parent: Container, key: Key): Container {
  return containerOf(`${$}.childOrEmpty(${parent.narrowed}, ${key.value})`);
}

export function childOf(parent: Container, key: Key): string {
  return `${$}.child(${parent.narrowed}, ${key.value})`;
}

/** What may be stored under `key`. It ignores narrowing, so that a path can move a union to another member. */
export function slotOf(container: Container, key: Key): string {
  const { narrowed, declared } = container;
  if (key.isComputed) return `${$}.slot(${childOf(container, key)})`;
  const holder = declared ? `${$}.holder(${key.value}, ${declared}, ${narrowed})` : narrowed;
  return `${$}.slot(${$}.view(${holder}, ${key.value})${key.access})`;
}

/** The type of `result`, with `undefined` if `guard` may be nullish. Inside `result`, TypeScript knows it is not. */
export function unlessMissing(guard: Container, result: Code): Code {
  return code`(${$}.any ? ${$}.skipped(${guard.found}) : ${guard.reference} == null ? ${$}.never : ${result})`;
}
