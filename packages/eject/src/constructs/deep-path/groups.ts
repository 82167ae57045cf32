import { hasEffects, isRepeatable } from "../../analysis/expressions.js";
import { type Entry, expressionsOf, goesFurther, isEntry, isGuarded, type Member, nameOf, spanOf } from "./entries.js";
import type { Site } from "./site.js";

/** Members that give one key its new value. Only entries that go further can share one. */
type Group = [Member, ...Member[]];

/** Entries through one key share its copy. One may pass others on its way there, if nobody could tell. */
export function groupsOf({ file }: Site, members: readonly Member[]): Group[] {
  const groups: Group[] = [];
  const identity = ({ steps: [step] }: Entry): string | undefined =>
    step!.name === undefined
      ? isRepeatable(step!.key, file)
        ? `[${file.source.slice(step!.key.start, step!.key.end)}`
        : undefined
      : `.${step!.name}`;
  const mayBePassed = (member: Member): boolean =>
    nameOf(member) !== undefined && !expressionsOf([member]).some((node) => hasEffects(node, file));

  for (const member of members) {
    const key = goesFurther(member) ? identity(member as Entry) : undefined;
    const index = key === undefined ? -1 : groups.findLastIndex(([first]) => isEntry(first) && identity(first) === key);
    const group = groups[index];
    const passed = group ? groups.slice(index + 1).flat() : [];
    const hasComments = (): boolean => file.rewriter.commentsIn(spanOf([...group!, member])).length > 0;
    const mayJoin =
      passed.length === 0 ||
      ([...passed, member].every(mayBePassed) &&
        passed.every((other) => nameOf(other) !== nameOf(member)) &&
        !isGuarded(group![0]) &&
        !hasComments());
    if (group && goesFurther(group[0]) && mayJoin) group.push(member);
    else groups.push([member]);
  }
  return groups;
}
