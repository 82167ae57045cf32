// A literal with no spread, as the nested literal that it stands for.
import { isRepeatable } from "../../analysis/expressions.js";
import { type Span } from "../../analysis/tree.js";
import { braces, type Item } from "../../text/layout.js";
import { record } from "../record-tuple.js";
import {
  type Entry,
  goesFurther,
  isEntry,
  isGuarded,
  isUnwritten,
  type Member,
  membersAfter,
  nameOf,
  spanOf,
} from "./entries.js";
import { groupsOf } from "./groups.js";
import type { Site } from "./site.js";
import { propertyText, valueText } from "./spelling.js";

/** Nothing, if one entry may meet what an earlier one made. Planning writes nothing. */
export function planNested(site: Site, members: readonly Member[], model?: Span): (() => string) | undefined {
  const { file, node } = site;
  const written = new Set<string | undefined>();
  const items: Array<() => Item> = [];
  for (const group of groupsOf(site, members)) {
    const [first] = group as [Member];
    const name = nameOf(first);
    const plan = planGroup(site, group);
    if (!plan || (goesFurther(first) && !isUnwritten(name, written))) return undefined;
    written.add(name);
    items.push(() => ({ text: plan(), span: spanOf(group) }));
  }
  return () => {
    const object = braces(
      file.rewriter,
      items.map((item) => item()),
      model ? { model } : { bounds: members[0] && spanOf(members) },
    );
    return node.type === "RecordExpression" ? record(file, node, object) : object;
  };
}

function planGroup(site: Site, group: Member[]): (() => string) | undefined {
  const { file } = site;
  const [first] = group as [Member];
  // A spread in a merge is one entry for each property, which a new object takes just as a literal does.
  if (!isEntry(first)) return () => file.rewriter.text(first.node);
  const step = first.steps[0]!;
  const isConverted = step.name === undefined && !(site.isCalm && group.length === 1 && isRepeatable(step.key, file));
  if (isConverted || group.some(isGuarded) || group.some(({ verb }) => verb !== "set" && verb !== "merge"))
    return undefined;
  const value = goesFurther(first)
    ? planNested(
        site,
        group.flatMap((entry) => membersAfter(entry as Entry, 1)),
      )
    : () => valueText(file, first);
  return value && (() => propertyText(file, step, value()));
}
