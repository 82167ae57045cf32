import { findVariable } from "@eslint-community/eslint-utils";
import type { SourceCode } from "eslint";
import type * as ES from "estree";
import { parentOf, type AnyNode, type Entry } from "../../nodes.js";
import { writtenKey } from "../keys.js";
import { soleSupplier, type Analysis, type Nest } from "./nests.js";
import { unwrapped } from "./references.js";

/** The places where an entry's value reads what the entry replaces. */
export interface OldValue {
  reads: ES.MemberExpression[];
  /** Whether one of them throws if the container is missing. */
  needsContainer: boolean;
}

const DEFERRED = /Function|^ClassBody$/;
const RESERVED =
  /^(arguments|as|async|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|of|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

/** `node` and what is in it, as far as `enters` allows. */
function descendants(
  node: AnyNode,
  sourceCode: SourceCode,
  enters: (node: AnyNode, field: string) => boolean = () => true,
): AnyNode[] {
  const nodes = [node];
  for (const parent of nodes) {
    for (const field of sourceCode.visitorKeys[parent.type] ?? []) {
      if (enters(parent, field)) nodes.push(...[Reflect.get(parent, field) ?? []].flat().filter(Boolean));
    }
  }
  return nodes;
}

/** Whether the child in `field` is evaluated whenever `node` is. */
function alwaysRuns(node: AnyNode, field: string): boolean {
  if (node.type === "ConditionalExpression") return field === "test";
  if (node.type === "LogicalExpression") return field === "left";
  // Any link may stand after a `?.`, and an entry with a path may be skipped.
  if (node.type === "MemberExpression" || node.type === "CallExpression")
    return field === "object" || field === "callee" || !isInChain(node);
  if (node.type === "ContainerUpdate") return field === "object";
  return !DEFERRED.test(node.type) && !("path" in node) && !node.type.endsWith("Pattern");
}

function isInChain(node: AnyNode): boolean {
  if ("optional" in node && node.optional) return true;
  const before = "object" in node ? node.object : "callee" in node ? node.callee : undefined;
  return before !== undefined && isInChain(unwrapped(before));
}

/** Whether the nested literal throws if its container is missing, and whether it says `!` of that container. */
export function proofOf(
  { literal, id }: Nest,
  { sourceCode, references, effects }: Analysis,
): "plain" | "asserted" | undefined {
  const nodes = descendants(literal, sourceCode, alwaysRuns).filter(
    (node) => !effects.between(literal.range![0], node.range![1]),
  );
  const values = nodes.filter((node) => node.type === "MemberExpression" || parentOf(node).type === "SpreadElement");
  if (!values.some((node) => references.of(node, node)?.proves.includes(id))) return undefined;
  const assertions = nodes.filter(({ type }) => (type as string) === "TSNonNullExpression");
  return assertions.some((node) => references.of(node, node)?.id === id) ? "asserted" : "plain";
}

/** The reads of `entry`'s old value, if a name can stand for every one. */
export function oldValueOf(
  entry: Entry,
  nest: Nest,
  { sourceCode, references, effects }: Analysis,
): OldValue | undefined {
  if (entry.type !== "Property" || entry.shorthand || !soleSupplier(entry)) return undefined;
  // A read finds what is inherited, and a path does not.
  const key = writtenKey(entry);
  if (key === undefined || key in Object.prototype) return undefined;
  if (effects.between(nest.spread.range![1], entry.range![1])) return undefined;

  const isRead = (node: AnyNode): node is ES.MemberExpression =>
    node.type === "MemberExpression" && writtenKey(node) === key && references.of(node.object, node)?.id === nest.id;
  const reads = descendants(entry.value, sourceCode).filter(isRead);
  const immediate = new Set(descendants(entry.value, sourceCode, ({ type }) => !DEFERRED.test(type)));
  const canBeNamed = (read: ES.MemberExpression) =>
    immediate.has(read) && isPlainRead(read) && sourceCode.getCommentsInside(read).length === 0;
  if (reads.length === 0 || reads[0] === unwrapped(entry.value) || !reads.every(canBeNamed)) return undefined;
  return { reads, needsContainer: reads.some((read) => !read.optional && !references.of(read.object, read)!.orEmpty) };
}

/** A call would lose its `this`, and the rest of a chain would no longer be skipped. */
function isPlainRead(read: ES.MemberExpression): boolean {
  let outer: AnyNode = read;
  while (unwrapped(parentOf(outer)) === read) outer = parentOf(outer);
  const user = parentOf(outer);
  if (user.type === "CallExpression" && user.callee === outer) return false;
  const continues = "object" in user && user.object === outer && !("optional" in user && user.optional);
  return !continues || !isInChain(read);
}

/** The entry's key, or else `old`, unless that would hide or be taken for another name. */
export function nameOldValue(entry: ES.Property, sourceCode: SourceCode): string {
  const key = String(writtenKey(entry));
  const tokens = sourceCode.getTokens(entry.value);
  const used = new Set(
    tokens.filter((_, at) => !/^\??\.$/.test(tokens[at - 1]?.value ?? "")).map(({ value }) => value),
  );
  const isFree = (name: string) => !used.has(name) && !findVariable(sourceCode.getScope(entry), name);
  if (/^[a-z_$][\w$]*$/i.test(key) && !RESERVED.test(key) && isFree(key)) return key;
  let name = "old";
  for (let count = 2; !isFree(name); count++) name = `old${count}`;
  return name;
}
