import type { Entry, PathEntry, PlainEntry, SpreadEntry, Step } from "./entries.js";

/** Entries that go on through the same step, and so share one nested literal. */
export interface Branch {
  kind: "branch";
  entries: PathEntry[];
}

/** One property or spread of a literal in the nested spread. A `PathEntry` is one whose last step is here. */
export type Member = SpreadEntry | PlainEntry | PathMember;
export type PathMember = PathEntry | Branch;

/** Groups entries by their step at `depth`. A branch ends where an entry may replace its container. */
export function membersOf(entries: readonly Entry[], depth: number): Member[] {
  const members: Member[] = [];
  const open = new Map<string | undefined, Branch>();
  for (const entry of entries) {
    const identity = identityOf(entry, depth);
    if (!("steps" in entry) || entry.steps.length === depth + 1) {
      members.push(entry);
      if (entry.kind === "spread") open.clear();
      else open.delete(identity);
    } else if (open.has(identity)) {
      open.get(identity)!.entries.push(entry);
    } else {
      const branch: Branch = { kind: "branch", entries: [entry] };
      open.set(identity, branch);
      members.push(branch);
    }
  }
  return members;
}

export function firstEntryOf(member: Member): Entry {
  return member.kind === "branch" ? member.entries[0]! : member;
}

export function stepOf(member: PathMember, depth: number): Step {
  return (member.kind === "branch" ? member.entries[0]! : member).steps[depth]!;
}

export function identityOf(member: Member, depth: number): string | undefined {
  if (member.kind === "spread") return undefined;
  return member.kind === "plain" ? member.identity : stepOf(member, depth).identity;
}

/** Whether it only puts a value of its own under its key, as an entry of a plain literal does. */
export function isStandard(member: Member): member is PlainEntry | (PathEntry & { kind: "set" | "shorthand" }) {
  return member.kind === "plain" || member.kind === "set" || member.kind === "shorthand";
}

export function holdsDeletion(member: Member): boolean {
  if (member.kind === "branch") return member.entries.some(holdsDeletion);
  return member.kind === "merge" ? member.braces.entries.some(holdsDeletion) : member.kind === "delete";
}
