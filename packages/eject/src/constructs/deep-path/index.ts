import { isPathEntry, unwrapped } from "@demerara/syntax";
import { hasEffects, isRepeatable, isStable, mayMutate } from "../../analysis/expressions.js";
import { chainOf, isMember, type Node } from "../../analysis/tree.js";
import type { File } from "../../file.js";
import { braces, type Item } from "../../text/layout.js";
import { type Code, operand, replaceExpression } from "../../text/placing.js";
import { record } from "../record-tuple.js";
import { mustStayWhole, surroundings, writeCalls, writeCallsOnCopy } from "./calls.js";
import type { Container } from "./containers.js";
import { hasContextualType } from "./context.js";
import { bracesOf, type Entry, expressionsOf, isEntry, type Member, membersOf, nameOf, spanOf } from "./entries.js";
import { targetOf } from "./kinds.js";
import { planNested } from "./nested-literal.js";
import { makeNextLinkOptional, writeInChain } from "./optional-chain.js";
import { planProperties, writeContainer } from "./plain.js";
import { type Site, updateFunction } from "./site.js";
import { Temporaries } from "./temporaries.js";

export function ejectDeepPaths(file: File): void {
  const temporaries = new Temporaries(file);
  for (const node of file.tree.nodes) {
    const isUpdate = node.type === "ContainerUpdate";
    if (!isUpdate && !(/^(Object|Record)Expression$/.test(node.type) && node.properties.some(isPathEntry))) continue;
    temporaries.prepare(node);
    if (node.inChain) makeNextLinkOptional(file, node);
    replaceExpression(file, node, () => (isUpdate ? writeUpdate : writeLiteral)(file, temporaries, node));
  }
}

function writeLiteral(file: File, temporaries: Temporaries, node: Node): Code {
  const { rewriter } = file;
  const members = membersOf(node);
  const isRecord = node.type === "RecordExpression";
  const model = { start: node.start + (isRecord ? 1 : 0), end: node.end };
  const spread = members.find((member) => member.node.type === "SpreadElement");
  const base: Node | undefined = spread?.node.argument;
  const later = members.slice(spread ? members.indexOf(spread) + 1 : 0);
  const site = siteOf(file, temporaries, node, base, later);
  const nested = site.createsSteps ? planNested(site, members, model) : undefined;
  if (nested) return codeOf(nested());

  const standard = ({ node }: Member): Item => ({ text: rewriter.text(node), span: node });
  const mayNest = base !== undefined && site.isCalm && repeats(file, base) && isDescribed(file, later);
  const head = members.slice(0, mayNest ? members.indexOf(spread!) + 1 : members.findIndex(isEntry));
  const others = members.slice(head.length);
  const { items, rest } = mayNest
    ? planProperties(site, spreadContainer(site, spread!.node, later), others, head.slice(0, -1).map(nameOf))
    : { items: [], rest: others };

  const taken = members.filter((member) => !rest.includes(member));
  const style = rest.length === 0 ? { model } : { bounds: taken[0] && surroundings(site, spanOf(taken)) };
  let text = braces(rewriter, [...head.map(standard), ...items.map((item) => item())], style);
  if (rest.length > 0 && mustStayWhole(node)) {
    const unfinished = writeCalls(site, `${updateFunction(site, "startLiteral")}(${text})`, rest, "unfinished literal");
    text = `${updateFunction(site, "endLiteral")}(${unfinished})`;
  } else {
    text = writeCalls(site, text, rest, "literal");
  }
  return codeOf(isRecord ? record(file, node, text) : text);
}

function writeUpdate(file: File, temporaries: Temporaries, node: Node): Code {
  const { object } = node;
  const members = membersOf(node);
  const site = siteOf(file, temporaries, node, object, members);
  const { kind, isNullable } = targetOf(file, node, false);
  const write = (text: string, mayRepeat: boolean): string => {
    // An object that is only spread is read once, whatever gives it.
    const isReadOnce =
      kind === "object" &&
      members.every((member) => !isEntry(member) || (member.verb === "set" && member.steps.length === 1));
    if (!(site.isCalm && mayRepeat) && !(isReadOnce && !file.hazards.hasExoticObjects && !isDisguised(file, object)))
      return writeCallsOnCopy({ ...site, isCalm: site.isCalm && kind !== undefined }, text, members);
    const mayLack = !node.optional && isNullable !== false;
    const container = {
      text,
      kind: mayLack && kind !== "object" ? undefined : kind,
      mayLack,
      isNullable,
      isStable: isStableBase(file, object),
      isInRecord: false,
    };
    return writeContainer(
      { ...site, isCalm: site.isCalm && kind !== undefined },
      container,
      members,
      bracesOf(file, node),
    );
  };
  if (node.inChain) return writeInChain(file, temporaries, node, write);
  const mayRepeat = repeats(file, object);
  return codeOf(write(mayRepeat ? operand(file, object) : file.rewriter.expression(object), mayRepeat));
}

function siteOf(file: File, temporaries: Temporaries, node: Node, base: Node | undefined, members: Member[]): Site {
  const { kinds, assumePlain } = file.settings;
  const isTrusted = (assumePlain === true || kinds !== undefined) && !file.hazards.hasExoticObjects;
  const isCalm = isTrusted && (!base || (!isDisguised(file, base) && staysPut(file, base, members)));
  const hasContext = file.isTypeScript && hasContextualType(file, node);
  return { file, node, temporaries, isCalm, createsSteps: !base, hasContext };
}

/** Whether no expression among `members` can change what a later one of their reads finds. */
function staysPut(file: File, base: Node, members: Member[]): boolean {
  const expressions = expressionsOf(members);
  if (expressions.some((node) => mayMutate(node, base, file))) return false;
  const readers = members.slice(0, members.findLastIndex(isEntry) + 1);
  const early = expressionsOf(readers).filter((node) => node !== lastValueOf(readers));
  if (!early.some((node) => hasEffects(node, file))) return true;
  return isStableBase(file, base) && keysOf(members).every((key) => !isRepeatable(key, file) || isStable(key, file));
}

/** The value after which nothing is read. */
function lastValueOf(members: Member[]): Node | undefined {
  const last = members.at(-1);
  return last?.verb === "merge" ? lastValueOf(membersOf(last.node)) : last?.node.value;
}

function keysOf(members: Member[]): Node[] {
  return members
    .filter(isEntry)
    .flatMap(({ steps, verb, node }) => [
      ...steps.filter(({ computed }) => computed).map(({ key }) => key),
      ...(verb === "merge" ? keysOf(membersOf(node)) : []),
    ]);
}

/** A property such as `store.state` is there to be replaced, by code that this file may not show. */
function isStableBase(file: File, base: Node): boolean {
  return !isMember(unwrapped(base)) && isStable(base, file);
}

function isDisguised({ hazards }: File, base: Node): boolean {
  return hazards.disguised.has(chainOf(base)?.split(".")[0] ?? "");
}

function repeats(file: File, base: Node): boolean {
  const span = file.rewriter.outerSpan(base);
  return chainOf(base) !== undefined && isRepeatable(base, file) && file.rewriter.commentsIn(span).length === 0;
}

/** Whether anything is known of what the literal spreads. */
function isDescribed({ settings }: File, members: Member[]): boolean {
  if (settings.assumePlain) return true;
  const { node, steps } = members.find(isEntry)!;
  const described = settings.kinds?.get((steps[1] ?? steps[0])!.start) ?? ["unknown"];
  return !described.includes("unknown") || node.type === "MergeProperty";
}

function spreadContainer(site: Site, spread: Node, members: Member[]): Container {
  const { file, node } = site;
  const described = file.settings.kinds?.get(spread.start);
  const isNullable = described && !described.includes("unknown") ? described.includes("nullish") : undefined;
  // An entry that would throw without it shows that it is there.
  const isNeeded = ({ steps }: Entry): boolean => steps.length > 1 && !steps[0]!.isGuard;
  const mayLack = isNullable ?? !members.filter(isEntry).some(isNeeded);
  const { argument } = spread;
  return {
    text: operand(file, argument),
    kind: "object",
    mayLack,
    isNullable,
    isStable: isStableBase(file, argument),
    isInRecord: node.type === "RecordExpression",
  };
}

function codeOf(text: string): Code {
  return { text, shape: text.startsWith("{") ? "object" : "call" };
}
