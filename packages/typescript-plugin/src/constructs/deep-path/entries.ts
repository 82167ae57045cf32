import type * as t from "@babel/types";
import {
  type CompoundOperator,
  nodesOf,
  type PathEntry as PathNode,
  type PathStep,
  type Span,
  type UpdateEntry,
} from "@demerara/syntax";
import { compileError, IDENTIFIER_EXPECTED } from "../../reading/problems.js";
import { type SourceTree, spanOf } from "../../reading/source-tree.js";

/** The braces of a literal, an update or a merge. */
export interface Braces extends Span {
  entries: Entry[];
  /** What stands between the last entry and the closing brace. */
  tail: Span;
}

interface EntryBase extends Span {
  /** What stands between the entry and the one before: the comma, comments and line breaks. */
  lead: Span;
}

export interface SpreadEntry extends EntryBase {
  kind: "spread";
  value: Span;
}

/** Any standard entry of a literal but a spread. A method or accessor has no `value`. */
export interface PlainEntry extends EntryBase {
  kind: "plain";
  identity: string;
  value?: Span;
}

/** What an entry does at the end of its path. A path that is still being typed has no value, and is only probed. */
export type Action =
  | { kind: "delete" }
  | { kind: "unfinished" }
  | { kind: "set"; value: Span }
  | { kind: "shorthand"; value: Span }
  | { kind: "compound"; operator: CompoundOperator; value: Span }
  | { kind: "oldValue"; name: Span; value: Span; awaits: boolean; yields: boolean }
  | { kind: "merge"; braces: Braces };

export type PathEntry = EntryBase & Action & { steps: Step[] };

export type Entry = SpreadEntry | PlainEntry | PathEntry;

export interface Step extends Span {
  /** `.name`, a string such as `["name"]`, or any other expression in brackets. */
  form: "name" | "string" | "computed";
  /** The name or expression alone. It is empty after a dot that was just typed. */
  key: Span;
  /** Equal for two keys that are written alike. */
  identity: string;
  /** Whether `?.` follows it. */
  maySkip: boolean;
  /** Whether `!` follows it. */
  isAsserted: boolean;
}

type EntryNode = UpdateEntry | t.ObjectMethod;

/** In an update or a merge, unlike a literal, `key: value` and shorthand are paths of one step. */
export function readBraces(tree: SourceTree, span: Span, nodes: EntryNode[], of: "literal" | "update"): Braces {
  let previousEnd = span.start + 1;
  const entries = nodes.map((node): Entry => {
    const place = { ...spanOf(node), lead: { start: previousEnd, end: node.start! } };
    previousEnd = node.end!;
    if (node.type === "SpreadElement") return { kind: "spread", ...place, value: { ...place, start: place.start + 3 } };
    if ("path" in node) return checked(tree, { ...place, ...actionOf(tree, node), steps: stepsOf(tree, node) });
    return standardEntry(tree, node, place, of);
  });
  const isClosed = span.end > previousEnd && tree.source[span.end - 1] === "}";
  return { ...span, entries, tail: { start: previousEnd, end: isClosed ? span.end - 1 : span.end } };
}

function standardEntry(tree: SourceTree, node: t.ObjectMember, place: EntryBase, of: "literal" | "update"): Entry {
  const identity = identityOf(tree, node.key, node.computed);
  if (node.type === "ObjectMethod") return { kind: "plain", ...place, identity };
  const value = node.shorthand ? spanOf(node.key) : valueAfter(tree, ":", node.key.end!, node.value);
  if (of === "literal") return { kind: "plain", ...place, identity, value };

  const end = node.computed ? tree.find("]", node.key.end!).end : node.key.end;
  const step = stepOf(tree, { start: node.start, end, key: node.key as t.Expression, computed: node.computed });
  const action: Action = value ? { kind: node.shorthand ? "shorthand" : "set", value } : { kind: "unfinished" };
  return { ...place, ...action, steps: [step] };
}

function actionOf(tree: SourceTree, node: PathNode): Action {
  const pathEnd = node.path.at(-1)!.end!;
  if (node.type === "DeleteProperty") return { kind: "delete" };
  if (node.type === "MergeProperty") {
    const span = { start: tree.find("{", pathEnd).start, end: node.end! };
    return { kind: "merge", braces: readBraces(tree, span, node.properties, "update") };
  }
  const separator = node.type === "CompoundProperty" ? node.operator : ":";
  const value = valueAfter(tree, separator, node.type === "OldValueProperty" ? node.name.end! : pathEnd, node.value);
  if (!value) return { kind: "unfinished" };
  if (node.type === "PathProperty") return { kind: "set", value };
  if (node.type === "CompoundProperty") return { kind: "compound", operator: node.operator, value };
  const [awaits, yields] = [holds(node.value, "AwaitExpression"), holds(node.value, "YieldExpression")];
  return { kind: "oldValue", name: spanOf(node.name), value, awaits, yields };
}

/** With the comments before it, as one of them may be a JSDoc cast. Undefined if the value is not yet typed. */
function valueAfter(tree: SourceTree, separator: string, from: number, { start, end }: t.Node): Span | undefined {
  return start === end ? undefined : { start: tree.find(separator, from).end, end: end! };
}

/** Whether an expression has such a node outside any function. */
function holds(value: t.Node, type: t.Node["type"]): boolean {
  const nodes = nodesOf(value);
  const functions = nodes.filter((node) => "params" in node && "body" in node);
  const isOwn = ({ start }: t.Node) => !functions.some((one) => one.start! <= start! && start! < one.end!);
  return nodes.some((node) => node.type === type && isOwn(node));
}

function stepsOf(tree: SourceTree, node: PathNode): Step[] {
  const mergeMaySkip = node.type === "MergeProperty" && node.optional;
  return node.path.map((step, index) => ({
    ...stepOf(tree, step),
    maySkip: node.path[index + 1]?.optional ?? mergeMaySkip,
    isAsserted: step.nonNull,
  }));
}

function stepOf(tree: SourceTree, step: Pick<PathStep, "start" | "end" | "key" | "computed">): Step {
  const place = { ...spanOf(step), maySkip: false, isAsserted: false };
  // A malformed first step has no key.
  const { key = { type: "Identifier", name: "", start: step.end, end: step.end }, computed } = step;
  const isString = key.type === "StringLiteral" || (key.type === "TemplateLiteral" && key.quasis.length === 1);
  const form = isString ? "string" : key.type === "Identifier" && !computed ? "name" : "computed";
  return { ...place, form, key: spanOf(key), identity: identityOf(tree, key, computed) };
}

function identityOf(tree: SourceTree, key: t.Node, isComputed: boolean): string {
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return JSON.stringify(String(key.value));
  return key.type === "Identifier" && !isComputed ? JSON.stringify(key.name) : `[${tree.textOf(spanOf(key))}]`;
}

/** A draft carrier completes a path that is being typed, so its parse shows no error there. */
function checked(tree: SourceTree, entry: PathEntry): PathEntry {
  const { key, end } = entry.steps.at(-1)!;
  if (key.start === key.end) tree.problems.push({ ...key, ...IDENTIFIER_EXPECTED });
  else if (entry.kind === "unfinished" && entry.end === end) {
    tree.problems.push(compileError("path-without-value", entry, { path: tree.textOf(entry) }));
  }
  return entry;
}
