// Entries as calls of the update functions, which are exact for every kind of container.
import { hasEffects, isInert } from "../../analysis/expressions.js";
import { allNodes, keyName, type Node, type Span } from "../../analysis/tree.js";
import { braces, call, type Item } from "../../text/layout.js";
import { arrow } from "../../text/placing.js";
import { record } from "../record-tuple.js";
import {
  type Entry,
  expressionsOf,
  isEntry,
  isGuarded,
  type Member,
  membersAfter,
  membersOf,
  nameAfter,
  spanOf,
  type Step,
  valuesOf,
} from "./entries.js";
import { mayMoveToCallback, type Site, updateFunction } from "./site.js";
import { compoundText, keyText, propertyText, takesName, valueText } from "./spelling.js";

/** How a container takes the members that have no path. */
export type Holder = "literal" | "unfinished literal" | "container";

/** Applies `members` to the expression `target`. */
export function writeCalls(
  site: Site,
  target: string,
  members: readonly Member[],
  holder: Holder = "container",
): string {
  let text = target;
  for (const run of runsOf(members, holder)) {
    const [first] = run as [Member];
    if (isSimple(first, holder))
      text = holder === "container" ? writeMerge(site, text, run) : writeStandard(site, text, run, holder);
    else text = writeEntry(site, text, first as Entry);
  }
  return text;
}

/** The same for an update, whose result is a copy that is made before its entries are evaluated. */
export function writeCallsOnCopy(site: Site, target: string, members: readonly Member[]): string {
  const mayTell = !site.isCalm && expressionsOf(members).some((node) => hasEffects(node, site.file));
  const copy = (): string => `${updateFunction(site, "copyOf")}(${target})`;
  return writeCalls(site, mayTell || members.every(isGuarded) || isGuarded(members[0]!) ? copy() : target, members);
}

/** Whether a copy of the literal's object would lose something. */
export function mustStayWhole({ properties }: Node): boolean {
  return properties.some(
    (node: Node) =>
      setsPrototype(node) ||
      (node.type === "ObjectMethod" && (node.kind !== "method" || allNodes(node).some(({ type }) => type === "Super"))),
  );
}

function setsPrototype({ type, key, computed, shorthand }: Node): boolean {
  return type === "ObjectProperty" && !computed && !shorthand && keyName(key, false) === "__proto__";
}

/** Whether it means the same in an object that is then merged into the container, whatever that is. */
function isSimple(member: Member, holder: Holder): boolean {
  if (!isEntry(member)) return true;
  const [{ name }, next] = member.steps as [Step, Step?];
  return holder === "container" && member.verb === "set" && !next && name !== undefined && !/^[\d.]/.test(name);
}

function runsOf(members: readonly Member[], holder: Holder): Member[][] {
  const runs: Member[][] = [];
  // An accessor's other half and a prototype each need an object of their own.
  const joins = (member: Member): boolean =>
    isSimple(member, holder) &&
    (holder !== "unfinished literal" || (member.node.type !== "ObjectMethod" && !setsPrototype(member.node)));
  for (const member of members) {
    const run = runs.at(-1);
    if (run && joins(run[0]!) && joins(member)) run.push(member);
    else runs.push([member]);
  }
  return runs;
}

function writeStandard(site: Site, target: string, run: readonly Member[], holder: Holder): string {
  const { rewriter } = site.file;
  const items = run.map(({ node }): Item => ({ text: rewriter.text(node), span: node }));
  const style = { bounds: surroundings(site, spanOf(run)) };
  if (holder === "literal") return braces(rewriter, [{ text: `...${target}` }, ...items], style);
  const entries = braces(rewriter, items, style);
  if (!setsPrototype(run[0]!.node)) return call(rewriter, updateFunction(site, "addToLiteral"), [target, entries]);
  const object = site.file.global("Object", site.node);
  return call(rewriter, `${object}.setPrototypeOf`, [target, `${object}.getPrototypeOf(${entries})`]);
}

/** `merge(target, { a, b }, source)`. */
function writeMerge(site: Site, target: string, run: readonly Member[]): string {
  const { file } = site;
  const { rewriter } = file;
  // A spread reads its source at once, so what may change that source waits for the next call.
  const later = run.findIndex(
    (member, index) =>
      run.slice(0, index).some((earlier) => !isEntry(earlier)) &&
      expressionsOf([member]).some((node) => hasEffects(node, file)),
  );
  if (later > 0) return writeMerge(site, writeMerge(site, target, run.slice(0, later)), run.slice(later));

  return call(
    rewriter,
    updateFunction(site, "merge"),
    [target, ...sourcesOf(site, run)],
    surroundings(site, spanOf(run)),
  );
}

/** Whether a merge's entries can be evaluated before its path is walked, as the arguments of one call. */
function isPlainMerge({ file, node }: Site, entry: Entry): boolean {
  const isUnseen = valuesOf(entry).every((value) => !hasEffects(value, file));
  return (
    isUnseen &&
    node.type !== "RecordExpression" &&
    membersOf(entry.node).every((member) => isSimple(member, "container"))
  );
}

/** Each spread's source, and an object for the entries between them. */
function sourcesOf(site: Site, run: readonly Member[]): Item[] {
  const { file } = site;
  const { rewriter } = file;
  const sources: Item[] = [];
  for (let index = 0; index < run.length;) {
    const { node, verb } = run[index]!;
    const end = run.findIndex((member, at) => at >= index && !isEntry(member));
    const entries = run.slice(index, end < 0 ? run.length : end) as Entry[];
    index += Math.max(entries.length, 1);
    if (verb === "standard") {
      sources.push({ text: rewriter.expression(node.argument), span: node });
      continue;
    }
    const items = entries.map((entry) => ({
      text: propertyText(file, entry.steps[0]!, valueText(file, entry)),
      span: entry.node,
    }));
    sources.push({
      text: braces(rewriter, items, { bounds: surroundings(site, spanOf(entries)) }),
      span: spanOf(entries),
    });
  }
  return sources;
}

function writeEntry(site: Site, target: string, entry: Entry): string {
  const { file } = site;
  const { verb, steps, node } = entry;
  if (isGuarded(entry)) return writeGuarded(site, target, entry);
  const invoke = (name: string, ...rest: Array<Item | string>): string =>
    invocation(site, name, target, entry, steps, rest);
  const { name } = steps.at(-1)!;
  const creates = site.createsSteps && file.tree.parentOf(node) === site.node;

  if (verb === "delete") return invoke("deleteIn");
  if (verb === "set" && (!takesName(entry) || name !== undefined)) {
    const value = namedValue(site, entry, () => keyText(file, steps.at(-1)!));
    return creates ? invoke("createIn", value, ...emptyOf(site)) : invoke("setIn", value);
  }
  if (verb === "merge" && isPlainMerge(site, entry)) return invoke("mergeIn", ...sourcesOf(site, membersOf(node)));
  if (!mayMoveToCallback(site, valuesOf(entry)) || (verb === "set" && creates))
    return writeInHalves(site, target, entry);
  if (verb === "merge") {
    const change = file.withParameter(nameAfter(steps), (old) => arrow(old, writeCalls(site, old, membersOf(node))));
    return invoke("editIn", change, ...emptyOf(site));
  }
  // The functions' types know the container, and not what an earlier entry has put in it.
  const type = file.isTypeScript && node.path && followsOwnPath(site, node) ? ": any" : "";
  if (verb === "compound")
    return invoke(
      "updateIn",
      file.withParameter(nameAfter(steps), (old) => arrow(old + type, compoundText(file, entry, old))),
    );
  return file.withParameter("key", (key) =>
    file.withParameter("_", (unused) => {
      const old = (node.name?.name ?? unused) + type;
      return invoke(
        "updateIn",
        arrow(
          takesName(entry) ? `${old}, ${key}` : old,
          namedValue(site, entry, () => key),
        ),
      );
    }),
  );
}

function followsOwnPath({ file: { tree, source } }: Site, entry: Node): boolean {
  const pathOf = ({ path }: Node): string => source.slice(path[0].start, path.at(-1).end);
  return tree
    .parentOf(entry)
    .properties.some((other: Node) => other.path && other.start < entry.start && pathOf(other) === pathOf(entry));
}

/** For a value that cannot move into a callback. */
function writeInHalves(site: Site, target: string, entry: Entry): string {
  const { file, temporaries } = site;
  const { verb, node, steps } = entry;
  const place = invocation(site, "locate", target, undefined, steps, emptyOf(site));
  return temporaries.bind(site.node, "place", place, valuesOf(entry), (name) => {
    const value = (): string => namedValue(site, entry, () => `${name}.key`);
    const written = {
      merge: () => writeCalls(site, `${name}.copy()`, membersOf(node)),
      compound: () => compoundText(file, entry, `${name}.value`),
      oldValue: () => temporaries.bindOldValue(site.node, node, `${name}.value`, value),
      set: value,
    }[verb as "set"]();
    return call(file.rewriter, `${name}.replace`, [{ text: written, span: node }], surroundings(site, node));
  });
}

function writeGuarded(site: Site, target: string, entry: Entry): string {
  const { file } = site;
  const { steps } = entry;
  const first = steps.findIndex(({ isGuard }) => isGuard) + 1;
  const last = steps.findLastIndex(({ isGuard }) => isGuard) + 1;
  const rest = membersAfter(entry, last);
  const apply = (old: string): string =>
    last < steps.length ? writeCalls(site, old, rest) : writeCallsOnCopy(site, old, rest);
  // Keys that nobody can see evaluated need not wait for the `?.` before them.
  const mayListKeys = steps.slice(first, last).every(({ computed, key }) => !computed || isInert(key));
  if (mayListKeys && mayMoveToCallback(site, expressionsOf(rest))) {
    const change = file.withParameter(nameAfter(steps.slice(0, last)), (old) => arrow(old, apply(old)));
    return invocation(site, "updateIfPresent", target, entry, steps.slice(0, last), [change]);
  }

  const descend = (from: string, depth: number, found: string[]): string => {
    const end = steps.findIndex(({ isGuard }, index) => isGuard && index >= depth) + 1;
    if (end === 0) {
      const keys = found.length === 1 ? `${found[0]}.keys` : `[${found.map((name) => `...${name}.keys`).join(", ")}]`;
      return call(file.rewriter, updateFunction(site, "setIn"), [`${found[0]}.root`, keys, apply(from)]);
    }
    const peek = invocation(site, "peek", from, undefined, steps.slice(depth, end), []);
    return site.temporaries.bind(site.node, "found", peek, expressionsOf(membersAfter(entry, end)), (name) => {
      return `${name}.value == null ? ${found[0] ?? name}.root : ${descend(`${name}.value`, end, [...found, name])}`;
    });
  };
  return descend(target, 0, []);
}

/** `name(target, [keys], …rest)`, with the comments of `entry`. */
function invocation(
  site: Site,
  name: string,
  target: string,
  entry: Entry | undefined,
  steps: readonly Step[],
  rest: Array<Item | string>,
): string {
  const { file } = site;
  const path = `[${steps.map((step) => keyText(file, step)).join(", ")}]`;
  const items = [target, { text: path, span: entry?.node }, ...rest];
  return call(file.rewriter, updateFunction(site, name), items, entry && surroundings(site, entry.node));
}

function namedValue(site: Site, entry: Entry, key: () => string): string {
  const value = valueText(site.file, entry);
  return takesName(entry) ? `${updateFunction(site, "named")}(${key()}, ${value})` : value;
}

/** A record literal's own object is a plain one until the end, so the functions must be told what to create in it. */
function emptyOf({ file, node }: Site): string[] {
  return node.type === "RecordExpression" ? [record(file, node, "{}")] : [];
}

/** A span of entries, with the comments above it and those that end its line. */
export function surroundings({ file: { rewriter, source }, node }: Site, { start, end }: Span): Span {
  for (const comment of rewriter.commentsIn({ start: node.start, end: start }).reverse()) {
    if (source.slice(comment.end, start).trim() !== "") break;
    start = comment.start;
  }
  for (;;) {
    const comment = rewriter.commentAt(end + /^[ \t]*,?[ \t]*/.exec(source.slice(end, end + 200))![0].length);
    if (!comment) return { start, end };
    end = comment.end;
  }
}
