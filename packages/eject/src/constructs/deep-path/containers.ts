// The containers on a path, as expressions that read them from the value that is being updated.
import { isRepeatable, isStable } from "../../analysis/expressions.js";
import { type Entry, isEntry, mayLackLast, type Member, membersOf, type Step } from "./entries.js";
import { containerOf, isImmutable, isNeverInherited, isNumber, type Kind, targetOf } from "./kinds.js";
import type { Site } from "./site.js";
import { accessText, keyText } from "./spelling.js";

export interface Container {
  readonly text: string;
  readonly kind: Kind | undefined;
  /** Whether it may be `null` or `undefined`, which count as empty. */
  readonly mayLack: boolean;
  /** Whether its type says so too. */
  readonly isNullable: boolean | undefined;
  /** Whether `text` gives the same value after a call. */
  readonly isStable: boolean;
  /** Whether all that it holds is a record, a tuple or a primitive. */
  readonly isInRecord: boolean;
  /** In the callback of `map`, the parameter that holds the element on the path. */
  readonly element?: string;
}

/** The expression for what stands at `step`. `asserts` adds TypeScript's `!`. */
export function readOf({ file }: Site, container: Container, step: Step, mayLack: boolean, asserts: boolean): string {
  const { text, kind, element } = container;
  const mark = file.isTypeScript ? "!" : "";
  const from = container.mayLack && !mayLack && container.isNullable && !text.endsWith("!") ? text + mark : text;
  const isOptional = container.mayLack && mayLack;
  const access =
    kind === "map" ? `${isOptional ? "?." : "."}get(${keyText(file, step)})` : accessText(file, step, isOptional);
  return (element ?? from + access) + (asserts ? mark : "");
}

/** The container that an entry's first step leads to. Nothing, if it is a merge's and cannot be read exactly. */
export function childOf(site: Site, container: Container, entry: Entry): (() => Container) | undefined {
  const { file } = site;
  const [step, next] = entry.steps as [Step, Step?];
  const isInRecord = container.isInRecord || isImmutable(container.kind);
  const { kind, isNullable } = next ? containerOf(file, next, isInRecord) : targetOf(file, entry.node, isInRecord);
  const isSure =
    step.wasGuard ||
    step.nonNull ||
    (isNullable === false && step.name !== undefined && container.kind !== "map" && !container.mayLack);
  const mayLack = !next && !isSure;
  if (mayLack) {
    const mayInherit =
      container.kind === "object" && !isNeverInherited(file, step) && membersOf(entry.node).some(readsWhatMayLack);
    if (mayInherit || kind !== (isInRecord ? "record" : "object")) return undefined;
  }
  // A test narrows only what is read by name.
  const isNarrowed = step.wasGuard && !step.computed && container.kind !== "map" && !/[[(]/.test(container.text);
  const needsMark =
    !mayLack &&
    !isNarrowed &&
    container.element === undefined &&
    (step.nonNull ||
      isNullable === true ||
      container.kind === "map" ||
      (Boolean(step.wasGuard) && isNullable !== undefined));
  // The checker takes a key of an index signature to be there, whatever `noUncheckedIndexedAccess` says.
  const asserts =
    needsMark || (mayLack && Boolean(file.settings.checksIndexes) && (step.computed || isNullable === true));
  return () => ({
    text: readOf(site, container, step, mayLack, asserts),
    kind,
    mayLack,
    isNullable,
    isInRecord,
    isStable: container.isStable && (!step.computed || isStable(step.key, file)),
  });
}

function readsWhatMayLack(member: Member): boolean {
  if (!isEntry(member) || member.verb === "delete") return false;
  return member.steps[0]!.isGuard || (member.steps.length === 1 && member.verb !== "set" && mayLackLast(member));
}

/** The expression that is truthy unless the entry is skipped, if each step up to its last `?.` can be read exactly. */
export function guardOf(site: Site, start: Container, { steps }: Entry): (() => string) | undefined {
  const { file } = site;
  const tested = steps.slice(0, steps.findLastIndex(({ isGuard }) => isGuard) + 1);
  const kinds = tested.map((step, index) =>
    index === 0 ? start.kind : containerOf(file, step, start.isInRecord).kind,
  );
  const isExact = (step: Step, index: number): boolean =>
    kinds[index] !== undefined &&
    mayRead(site, step) &&
    (kinds[index] === "map" ||
      (/object|record/.test(kinds[index]) ? isNeverInherited(file, step) : isNumber(file, step)));
  if (!tested.every(isExact)) return undefined;
  return () =>
    tested.reduce((text, step, index) => {
      const isUnsure =
        index === 0 ? start.mayLack : tested[index - 1]!.isGuard || containerOf(file, step, false).isNullable === true;
      return readOf(site, { ...start, text, kind: kinds[index], mayLack: isUnsure }, step, true, false);
    }, start.text);
}

/** Whether the key may be written twice, and its value be read apart from the spread. */
export function mayRead({ file }: Site, { name, key }: Step): boolean {
  if (name !== undefined) return name !== "__proto__" && !file.hazards.ownGetters.has(name);
  return isRepeatable(key, file) && file.rewriter.commentsIn(key).length === 0 && !file.hazards.hasOwnGetters;
}
