import type { Step } from "./entries.js";
import { $ } from "../../marks.js";
import type { Translator } from "../../translation/translator.js";

/** Expressions that have the type of a container on a path. */
export interface Container {
  /** As the code around the literal has narrowed it. */
  narrowed: string;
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
  return { narrowed: `(${expression})`, reference: `(${expression})` };
}

/** The container that `key` leads to. A computed step is taken to be there, as a path has no `!` to say so. */
export function stepInto(parent: Container, key: Key): Container {
  const reference = parent.reference + key.access;
  const found = `${$}.step(${parent.narrowed}, ${key.value}, ${reference})`;
  return { narrowed: key.isComputed ? `${$}.defined(${found})` : found, reference, declared: childOf(parent, key) };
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
  const { narrowed, declared = narrowed } = container;
  if (key.isComputed) return `${$}.slot(${childOf(container, key)})`;
  return `${$}.slot(${$}.view(${$}.holder(${key.value}, ${declared}, ${narrowed}), ${key.value})${key.access})`;
}
