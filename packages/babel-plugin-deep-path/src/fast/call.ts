import type { types as t } from "@babel/core";
import { type EntryWithPath, type InnerEntry, isPlainSet, type Key } from "../entries.js";
import { isBoundToFunction } from "../expression-kinds.js";
import { functionOfOldValue, isNamedAtRunTime, writeValue } from "../values.js";
import type { Writer } from "../writer.js";
import { LocalNames } from "./local-names.js";
import { isSettled } from "./settled.js";

/** Each step takes a variable and a level of nesting, and engines do not optimize a huge function. */
const MOST_STEPS = 48;

export interface Parameter {
  name: string;
  /** Whether the argument is a function that evaluates the user's expression, for the time when its turn comes. */
  isDeferred: boolean;
  /** Whether it is the key of more than one step. */
  isShared?: boolean;
}

/** One call of a fast function: the entries that it applies, and the user's expressions as its arguments. */
export class FastCall {
  readonly entries: InnerEntry[] = [];
  readonly arguments: t.Expression[] = [];
  readonly parameters = new Map<t.Node, Parameter>();
  readonly names: LocalNames;
  /** Keys that are written alike and are settled have one parameter, so entries can share the copy at that step. */
  private readonly sharedKeys = new Map<unknown, Parameter>();
  private steps = 0;

  constructor(private readonly writer: Writer) {
    this.names = new LocalNames(writer.t);
  }

  /** Whether a literal's next entry can be part of this call. If not, its expressions wait for the call to return. */
  canJoin(entry: EntryWithPath): boolean {
    const isReady = (expression: t.Expression): boolean => isSettled(this.writer, expression);
    return this.steps + stepsOf(entry) <= MOST_STEPS && leadingExpressions(entry).every(isReady);
  }

  /** `isLeading` says that all before the entry is done, so that its first expressions can be evaluated in place. */
  add(entry: InnerEntry, isLeading: boolean): void {
    this.entries.push(entry);
    this.steps += stepsOf(entry);
    this.pass(entry, isLeading && entry.type !== "spread" ? leadingExpressions(entry) : []);
  }

  private pass(entry: InnerEntry, inPlace: t.Expression[]): void {
    const { t } = this.writer;
    if (entry.type === "spread") {
      return this.passExpression(entry.value, t.inheritsComments(entry.value, entry.node), "source", inPlace);
    }
    for (const key of entry.path.filter(isComputed)) this.passKey(key, inPlace);
    if (entry.type === "merge") for (const inner of entry.entries) this.pass(inner, []);
    else if (entry.type === "oldValue") this.declare(entry.value, functionOfOldValue(t, entry), "change", false);
    else if (entry.type !== "delete") this.passExpression(entry.value, writeValue(t, entry), "value", inPlace);
  }

  private passKey(key: t.Expression, inPlace: t.Expression[]): void {
    const isName = key.type === "Identifier" && isSettled(this.writer, key);
    const identity = isName ? key.name : key.type === "NumericLiteral" ? key.value : key;
    const shared = this.sharedKeys.get(identity);
    if (shared) this.parameters.set(key, Object.assign(shared, { isShared: true }));
    else this.passExpression(key, key, "key", inPlace);
    this.sharedKeys.set(identity, this.parameters.get(key)!);
  }

  private passExpression(node: t.Expression, argument: t.Expression, hint: string, inPlace: t.Expression[]): void {
    if (inPlace.includes(node) || isSettled(this.writer, node)) return this.declare(node, argument, hint, false);
    const deferred = this.writer.t.arrowFunctionExpression([], argument);
    this.declare(node, deferred, `get${capitalize(hint)}`, true);
  }

  private declare(node: t.Node, argument: t.Expression, hint: string, isDeferred: boolean): void {
    this.parameters.set(node, { name: this.names.take(hint), isDeferred });
    this.arguments.push(argument);
  }
}

/** Whether one fast function can apply all of `entries`. If `isLeading`, the one entry starts its call. */
export function canBeFast(writer: Writer, entries: InnerEntry[], isLeading = false): boolean {
  const fits = (entry: InnerEntry, isLeading: boolean): boolean => {
    if (entry.type === "spread") return !isBoundToFunction(writer.t, entry.value);
    if ("value" in entry && isNamedAtRunTime(entry)) return false;
    const inPlace = isLeading ? leadingExpressions(entry) : [];
    const expressions = [...entry.path.filter(isComputed), ...("value" in entry ? [entry.value] : [])];
    if (expressions.some((node) => !inPlace.includes(node) && isBoundToFunction(writer.t, node))) return false;
    return entry.type !== "merge" || entry.entries.every((inner) => fits(inner, false));
  };
  return sumOfSteps(entries) <= MOST_STEPS && entries.every((entry) => fits(entry, isLeading));
}

/** The expressions that an entry evaluates before it looks at any container. */
export function leadingExpressions(entry: EntryWithPath): t.Expression[] {
  const keys = entry.path.slice(0, entry.guards[0]).filter(isComputed);
  return entry.type === "set" && isPlainSet(entry) ? [...keys, entry.value] : keys;
}

export function isComputed(key: Key): key is t.Expression {
  return typeof key !== "string";
}

export function capitalize(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function stepsOf(entry: InnerEntry): number {
  if (entry.type === "spread") return 1;
  return entry.path.length + (entry.type === "merge" ? sumOfSteps(entry.entries) : 0);
}

function sumOfSteps(entries: InnerEntry[]): number {
  return entries.reduce((sum, entry) => sum + stepsOf(entry), 0);
}
