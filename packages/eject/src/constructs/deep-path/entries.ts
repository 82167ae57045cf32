// The entries of a literal, an update or a merge, in one shape.
import { isPathEntry } from "@demerara/syntax";
import { keyName, type Node, type Span } from "../../analysis/tree.js";
import type { File } from "../../file.js";

export interface Step {
  /** The offset at which the checker describes its container. */
  readonly start: number;
  readonly key: Node;
  readonly computed: boolean;
  /** The property's name, if that is written out. */
  readonly name: string | undefined;
  /** Whether `?.` follows it. */
  readonly isGuard: boolean;
  /** Whether a `?.` followed it, which a test around the entry now stands for. */
  readonly wasGuard?: boolean;
  readonly nonNull: boolean;
}

export interface Entry {
  readonly verb: "set" | "delete" | "merge" | "oldValue" | "compound";
  readonly node: Node;
  /** Those that are left, from the container at hand. */
  readonly steps: readonly Step[];
}

/** A spread, or an entry of a literal that has no path. */
export interface Standard {
  readonly verb: "standard";
  readonly node: Node;
}

export type Member = Entry | Standard;

const VERBS: Record<string, Entry["verb"]> = {
  PathProperty: "set",
  DeleteProperty: "delete",
  MergeProperty: "merge",
  OldValueProperty: "oldValue",
  CompoundProperty: "compound",
};

/** In an update or a merge, `key: value` is a path of one step. */
export function membersOf(holder: Node): Member[] {
  const isLiteral = holder.type === "ObjectExpression" || holder.type === "RecordExpression";
  return holder.properties.map((node: Node): Member => {
    if (isPathEntry(node)) return { verb: VERBS[node.type]!, node, steps: stepsOf(node) };
    if (isLiteral || node.type === "SpreadElement") return { verb: "standard", node };
    return { verb: "set", node, steps: [stepOf(node, false)] };
  });
}

function stepsOf({ path, optional }: Node): Step[] {
  return path.map((step: Node, index: number) => stepOf(step, Boolean(path[index + 1]?.optional ?? optional)));
}

function stepOf({ start, key, computed, nonNull = false }: Node, isGuard: boolean): Step {
  return { start, key, computed, name: keyName(key, computed), isGuard, nonNull };
}

export function isEntry(member: Member): member is Entry {
  return member.verb !== "standard";
}

export function isGuarded(member: Member): boolean {
  return isEntry(member) && member.steps.some(({ isGuard }) => isGuard);
}

/** What an entry does in the container that its first `count` steps lead to. */
export function membersAfter(entry: Entry, count: number): Member[] {
  return count < entry.steps.length ? [{ ...entry, steps: entry.steps.slice(count) }] : membersOf(entry.node);
}

/** Whether its last step may be missing without an error. */
export function mayLackLast({ verb, node }: Entry): boolean {
  return verb !== "compound" || node.operator === "??=" || node.operator === "||=";
}

/** The user's expressions in the members, in the order in which they are evaluated. */
export function expressionsOf(members: readonly Member[]): Node[] {
  return members.flatMap((member) => {
    if (!isEntry(member)) return [member.node];
    const keys = member.steps.filter(({ computed }) => computed).map(({ key }) => key);
    return [...keys, ...valuesOf(member)];
  });
}

/** The expressions that come after an entry's keys. */
export function valuesOf({ verb, node }: Entry): Node[] {
  return verb === "merge" ? expressionsOf(membersOf(node)) : verb === "delete" ? [] : [node.value];
}

export function spanOf(members: readonly Member[]): Span {
  return { start: members[0]!.node.start, end: members.at(-1)!.node.end };
}

/** The braces of an update or a merge. */
export function bracesOf({ rewriter, source }: File, node: Node): Span {
  let start = node.object ? rewriter.outerSpan(node.object).end : node.path.at(-1).end;
  while (source[(start = rewriter.nextToken(start))] !== "{") start++;
  return { start, end: node.end };
}

/** A name for what a step leads to. */
export function nameAfter(steps: readonly Step[]): string {
  const { name } = steps.at(-1)!;
  if (name !== undefined && !/^\d/.test(name)) return name;
  return elementOf(steps.at(-2)?.name);
}

export function elementOf(list = ""): string {
  return /[^su]s$/.test(list) ? list.replace(/ies$/, "y").replace(/s$/, "") : "item";
}

/** Whether it changes something inside what its first key leads to. */
export function goesFurther(member: Member): boolean {
  return isEntry(member) && (member.steps.length > 1 || member.verb === "merge");
}

/** The name of its first key, if that is written out. */
export function nameOf(member: Member): string | undefined {
  return isEntry(member) ? member.steps[0]!.name : member.node.key && keyName(member.node.key, member.node.computed);
}

/** Whether no key of `written` can be `name`. `undefined` stands for any key. */
export function isUnwritten(name: string | undefined, written: ReadonlySet<string | undefined>): boolean {
  return name === undefined ? written.size === 0 : !written.has(name) && !written.has(undefined);
}
