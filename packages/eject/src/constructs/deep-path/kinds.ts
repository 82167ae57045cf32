// What is known of the containers on a path, from the checker or by assumption.
import type { File } from "../../file.js";
import { bracesOf, isEntry, membersOf, type Step } from "./entries.js";
import type { Node } from "../../analysis/tree.js";

export type Kind = "object" | "record" | "array" | "tuple" | "map";

export interface Known {
  readonly kind: Kind | undefined;
  /** Whether its type allows `null` or `undefined`. Nothing, if there is no type. */
  readonly isNullable: boolean | undefined;
}

const KINDS = new Set(["object", "record", "array", "tuple", "map"]);

export function isImmutable(kind: Kind | undefined): boolean {
  return kind === "record" || kind === "tuple";
}

/** The container that `step` is taken from. All that a record or tuple holds is one too. */
export function containerOf(file: File, step: Step, isInRecord: boolean): Known {
  return knownAt(file, step.start, isNamed(step), isInRecord);
}

/** The container that an update or a merge copies. */
export function targetOf(file: File, holder: Node, isInRecord: boolean): Known {
  const firstSteps = membersOf(holder).flatMap((member) => (isEntry(member) ? [member.steps[0]!] : []));
  // A spread's steps are the names of its source's properties, unless that is a Map.
  const hasNames =
    firstSteps.length > 0 ? firstSteps.some(isNamed) : holder.properties.length > 0 && !/\bMap\b/.test(file.source);
  return knownAt(file, bracesOf(file, holder).start, hasNames, isInRecord);
}

function knownAt(file: File, offset: number, isNamed: boolean, isInRecord: boolean): Known {
  const { kinds, assumePlain } = file.settings;
  const described = kinds?.get(offset) ?? ["unknown"];
  const [only, other] = described.filter((kind) => kind !== "nullish");
  const isTyped = other === undefined && KINDS.has(only!);
  const isAssumed = assumePlain && isNamed && described.includes("unknown");
  const kind = isTyped ? (only as Kind) : isAssumed ? "object" : undefined;
  const isNullable = described.includes("nullish") || (described.includes("unknown") ? undefined : false);
  if (isInRecord) return { kind: kind === "object" ? "record" : kind === "array" ? "tuple" : kind, isNullable };
  return { kind, isNullable };
}

function isNamed({ name }: Step): boolean {
  return name !== undefined && !/^\d/.test(name);
}

export function isNumber({ settings }: File, { key }: Step): boolean {
  return key.type === "NumericLiteral" || settings.kinds?.get(key.extra?.parenStart ?? key.start)?.join() === "number";
}

/** Whether reading the key from an object that lacks it gives `undefined`, and not something inherited. */
export function isNeverInherited(file: File, step: Step): boolean {
  return step.name === undefined ? isNumber(file, step) : !(step.name in Object.prototype);
}
