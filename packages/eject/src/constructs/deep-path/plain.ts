// Entries as a person would write them: nested spreads, `with`, `map` and `filter`. What no such form does exactly is
// left to the update functions, from as deep in the path as can be.
import { hasEffects, isStable } from "../../analysis/expressions.js";
import { allNodes, contains, isFunction, type Node, type Span } from "../../analysis/tree.js";
import { braces, call, type Item } from "../../text/layout.js";
import { arrow } from "../../text/placing.js";
import { record } from "../record-tuple.js";
import { writeCalls, writeCallsOnCopy } from "./calls.js";
import { type Container, childOf, guardOf, mayRead, readOf } from "./containers.js";
import {
  bracesOf,
  elementOf,
  type Entry,
  expressionsOf,
  isEntry,
  isGuarded,
  isUnwritten,
  mayLackLast,
  type Member,
  membersAfter,
  nameOf,
  spanOf,
  type Step,
} from "./entries.js";
import { groupsOf } from "./groups.js";
import { isNeverInherited, isNumber } from "./kinds.js";
import { mayMoveToCallback, type Site } from "./site.js";
import { compoundText, isLiteralValue, keyText, propertyText, takesName, valueText } from "./spelling.js";

/** Planning writes nothing, so that a plan can be dropped. */
type Plan = () => string;

/** A copy of `container` with the members applied. `model` is the braces that the author put around them. */
export function writeContainer(site: Site, container: Container, members: readonly Member[], model?: Span): string {
  const { file } = site;
  const { kind, text } = container;
  if (kind === "object" || kind === "record") {
    const { items, rest } = planProperties(site, container, members, []);
    if (items.length === 0 && members.length > 0) return writeCallsOnCopy(site, text, members);
    const taken = members.filter((member) => !rest.includes(member));
    const style = model && rest.length === 0 ? { model } : { bounds: taken[0] && spanOf(taken) };
    const object = braces(file.rewriter, [{ text: `...${text}` }, ...items.map((item) => item())], style);
    return writeCalls(site, kind === "record" ? record(file, site.node, object) : object, rest);
  }
  const [group, ...others] = groupsOf(site, members);
  const plan =
    kind &&
    group &&
    others.length === 0 &&
    isEntry(group[0]) &&
    (kind === "map" ? planMap : planList)(site, container, group as Entry[]);
  return plan ? plan() : writeCallsOnCopy(site, text, members);
}

/** The properties for as many members as have a plain form, after a spread of `container` and the `earlier` keys. */
export function planProperties(
  site: Site,
  container: Container,
  members: readonly Member[],
  earlier: Array<string | undefined>,
): { items: Array<() => Item>; rest: Member[] } {
  const written = new Set(earlier);
  const items: Array<() => Item> = [];
  const done = new Set<Member>();
  for (const group of groupsOf(site, members)) {
    const [first] = group;
    const name = nameOf(first);
    const plan = isEntry(first)
      ? planProperty(site, container, group as Entry[], isUnwritten(name, written))
      : () => site.file.rewriter.text(first.node);
    if (!plan) break;
    written.add(name);
    for (const member of group) done.add(member);
    items.push(() => ({ text: plan(), span: spanOf(group) }));
  }
  return { items, rest: members.filter((member) => !done.has(member)) };
}

function planProperty(site: Site, container: Container, group: Entry[], isFirstWrite: boolean): Plan | undefined {
  const { file } = site;
  const [first] = group as [Entry];
  const step = first.steps[0]!;
  const reads = first.verb !== "set" || first.steps.length > 1;
  if (reads && (!isFirstWrite || !mayRead(site, step))) return undefined;
  const guard = group.length === 1 && isGuarded(first) ? guardOf(site, container, first) : undefined;
  const value = planValue(site, container, guard ? [unguarded(first)] : group);
  if (!value) return undefined;
  const property = (): string => propertyText(file, step, value());
  return guard ? () => `...(${guard()} && ${braces(file.rewriter, [{ text: property() }])})` : property;
}

/** `list.with(index, value)`, or what an older library or another verb needs in its place. */
function planList(site: Site, container: Container, group: Entry[]): Plan | undefined {
  const { file } = site;
  const { rewriter, hazards } = file;
  const { text, kind } = container;
  const [first] = group as [Entry];
  const step = first.steps[0]!;
  const isLast = first.steps.length === 1;
  const index = (): string => keyText(file, step);
  const keySource = file.source.slice(step.key.start, step.key.end);
  if (container.mayLack || hazards.hasHoles || !mayRead(site, step) || takesName(first)) return undefined;
  if (kind === "array" && isLast && first.verb === "set" && keySource === `${text}.length`) {
    return () => `[...${text}, ${planValue(site, container, group)!()}]`;
  }
  if (!isNumber(file, step)) return undefined;

  const expressions = expressionsOf(group);
  const mayLoop =
    mayMoveToCallback(site, expressions) &&
    (isStable(step.key, file) || !expressions.some((node) => hasEffects(node, file)));
  const loop =
    (method: string, hint: string, body: (element: string, at: string) => string): Plan =>
    () =>
      file.withParameter(hint, (element) =>
        file.withParameter("index", (at) =>
          call(rewriter, `${text}.${method}`, [arrow(`${element}, ${at}`, body(element, at))]),
        ),
      );
  if (isLast && first.verb === "delete")
    return mayLoop ? loop("filter", "_", (_, at) => `${at} !== ${index()}`) : undefined;

  const value = planValue(site, container, group);
  if (!value) return undefined;
  // Unlike `with`, `toSpliced` appends at the length.
  const mayAppend = isLast && mayLackLast(first);
  if (kind === "tuple" || file.hasLibraryOf(2023)) {
    return () =>
      call(rewriter, `${text}.${mayAppend ? "toSpliced" : "with"}`, [index(), ...(mayAppend ? ["1"] : []), value()]);
  }
  if (mayAppend || !mayLoop) return undefined;
  return loop("map", elementOf(/\w*(?=!?$)/.exec(text)![0]), (element, at) => {
    return `(${at} === ${index()} ? ${planValue(site, { ...container, element }, group)!()} : ${element})`;
  });
}

/** `new Map(map).set(key, value)`. */
function planMap(site: Site, container: Container, group: Entry[]): Plan | undefined {
  const { file } = site;
  const [first] = group as [Entry];
  const step = first.steps[0]!;
  const value =
    container.mayLack || takesName(first) || !mayRead(site, step) ? undefined : planValue(site, container, group);
  return (
    value &&
    (() =>
      call(file.rewriter, `new ${file.global("Map", site.node)}(${container.text}).set`, [
        keyText(file, step),
        value(),
      ]))
  );
}

/** The new value under the group's first key. */
function planValue(site: Site, container: Container, group: Entry[]): Plan | undefined {
  const { file } = site;
  const [first] = group as [Entry];
  if (first.steps.length === 1 && first.verb !== "merge") return planLastStep(site, container, first);
  if (group.some(({ steps }) => steps[0]!.isGuard)) return undefined;

  const members = group.flatMap((entry) => membersAfter(entry, 1));
  const child = childOf(site, container, first);
  if (!child) return undefined;
  // A skipped entry copies nothing.
  if (group.every(isGuarded)) return () => writeCalls(site, child().text, members);
  const model = group.length === 1 && first.steps.length === 1 ? bracesOf(file, first.node) : undefined;
  return () => writeContainer(site, child(), members, model);
}

function planLastStep(site: Site, container: Container, entry: Entry): Plan | undefined {
  const { file } = site;
  const {
    verb,
    node,
    steps: [step],
  } = entry;
  if (verb === "delete") return undefined;
  // With nothing around it to say what type is wanted, the spread would widen a literal in the value.
  const widens = file.isTypeScript && !site.hasContext && verb !== "compound" && needsContext(site, node.value);
  if (widens && !isLiteralValue(node.value)) return undefined;
  if (verb === "set") return () => valueText(file, entry) + (widens ? " as const" : "");

  const mayLack = mayLackLast(entry);
  const isObject = container.kind === "object";
  if (mayLack && isObject && !isNeverInherited(file, step!)) return undefined;
  const old = (): string =>
    readOf(site, container, step!, mayLack, step!.nonNull || (!mayLack && isUnchecked(site, container, step!)));
  if (verb === "compound") return () => compoundText(file, entry, old());
  const uses = file.names.usesOfOldValue(node);
  if (widens || !mayInline(site, container, entry, uses)) return undefined;
  return () => {
    for (const use of uses) file.rewriter.replaceLate(use, file.spelledOut(use, old()));
    return valueText(file, entry);
  };
}

function needsContext({ file }: Site, value: Node): boolean {
  const hasBareParameter = (node: Node): boolean =>
    isFunction(node) && node.params.some(({ typeAnnotation }: Node) => !typeAnnotation);
  return (
    Boolean(file.settings.kinds?.get(value.extra?.parenStart ?? value.start)?.includes("narrow")) ||
    hasBareParameter(value)
  );
}

function isUnchecked({ file }: Site, { kind, element }: Container, step: Step): boolean {
  return kind === "map" || (Boolean(file.settings.checksIndexes) && element === undefined && step.computed);
}

/** Whether the old value's name can give way to the expression that reads it. */
function mayInline({ file }: Site, container: Container, { node, steps: [step] }: Entry, uses: Node[]): boolean {
  const { tree } = file;
  const isMovable = (use: Node): boolean => {
    const parent = tree.parentOf(use);
    const isValue = use.type === "Identifier" && !/^TS(TypeQuery|QualifiedName)$/.test(parent.type);
    const constructs = (outer: Node): boolean => outer.type === "NewExpression" && contains(outer.callee, use);
    const isCallee =
      (parent.callee ?? parent.tag) === use ||
      parent.type === "TSNonNullExpression" ||
      tree.closest(use, constructs, node);
    return isValue && !isCallee && !tree.closest(use, (outer) => isFunction(outer) || outer.type === "ClassBody", node);
  };
  const words = `${container.text} ${file.source.slice(step!.key.start, step!.key.end)}`.split(/[^\p{IDC}$]+/u);
  const isHidden = allNodes(node.value).some(
    (inner) => inner.type === "OldValueProperty" && words.includes(inner.name.name),
  );
  const isRead = container.isStable && (!step!.computed || isStable(step!.key, file));
  // TypeScript does not narrow what a call or a computed key gives.
  const keepsType =
    !file.isTypeScript ||
    uses.length < 2 ||
    (container.kind !== "map" && !step!.computed && !/[[(]/.test(container.text));
  return (
    uses.length <= 3 && uses.every(isMovable) && !isHidden && keepsType && (isRead || !hasEffects(node.value, file))
  );
}

function unguarded(entry: Entry): Entry {
  return { ...entry, steps: entry.steps.map((step) => ({ ...step, isGuard: false, wasGuard: step.isGuard })) };
}
