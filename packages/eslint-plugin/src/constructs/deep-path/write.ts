import { isPathEntry, nodesOf, type Edit, type PathConstruct } from "@demerara/syntax";
import type { TreeNode } from "../../parser/tree.js";
import type { Writing } from "../../parser/writing.js";
import { DECLARATION, STAND_INS as $ } from "./stand-ins.js";

/** Gives the text of an expression that has the type of a container. It is asked for only where a type is needed. */
type Base = () => string;

const FUNCTION = /^(Arrow)?FunctionExpression$/;

export function writeLiteral({ properties }: TreeNode, writing: Writing): void {
  if (!properties.some(isPathEntry)) return;
  const spreads = properties.filter(({ type }: TreeNode) => type === "SpreadElement");
  const base = () => {
    const copies = spreads.map(({ argument }: TreeNode) => writing.copy(argument));
    return copies.length === 1 ? copies[0] : `({${copies.map((copy: string) => `...${copy}`).join()}})`;
  };
  for (const entry of properties.filter(isPathEntry)) writeEntry(entry, base, writing);
}

/** `value.{ … }` is written as `$.update(value)({ … })`. */
export function writeUpdate(update: TreeNode, writing: Writing): void {
  const construct = writing.constructFrom(update.object.end);
  const dot = construct.edits[0]!;
  writing.rewrite(construct, [{ ...dot, text: update.inChain ? "))?.(" : ")(" }]);
  if (update.inChain) writing.wrap(update, ` ${$}.maybe(${$}.update(`, ")");
  else if (writing.startsStatement(update)) writing.wrap(update, ` ${$}.update(`, ")");
  // Without parentheses, a `new` before it would take the first call for its own.
  else writing.wrap(update, `(${$}.update(`, "))");
  writing.declare(DECLARATION);

  let { object } = update;
  while (object.type === "ContainerUpdate") object = object.object;
  const base = () => writing.copy(object) + (update.optional ? "!" : "");
  for (const entry of update.properties) writeEntry(entry, base, writing);
}

function writeEntry(entry: TreeNode, base: Base, writing: Writing): void {
  if (entry.type === "SpreadElement" || entry.shorthand) return;
  let reached = base;
  (entry.path ?? [entry]).forEach(({ key, computed }: TreeNode, depth: number) => {
    const outer = reached;
    const container = depth === 0 ? outer : () => `${outer()}!`;
    const finds = computed && FUNCTION.test(key.type);
    if (finds) expectType(key, () => `${$}.finder(${container()})`, entry, writing);
    const keyText = () => (finds ? "{}" : computed ? writing.copy(key) : JSON.stringify(key.name ?? key.value));
    reached = () => `${$}.step(${container()},${keyText()})`;
  });

  if (entry.value && holdsFunction(entry.value))
    expectType(entry.value, entry.name ? () => entry.name.name : reached, entry, writing);
  if (entry.path) writePath(entry, reached, writing);
  if (entry.type !== "MergeProperty") return;
  const merged = entry.optional ? () => `${reached()}!` : reached;
  for (const inner of entry.properties) writeEntry(inner, merged, writing);
}

/** The key is a symbol, so it matches no index signature, which would lend the value a wrong expected type. */
function writePath(entry: TreeNode, oldValue: Base, writing: Writing): void {
  const construct = writing.constructFrom(entry.start) as PathConstruct;
  const keyed = (edit: Edit) => ({ ...edit, text: edit.text.replace("[", `[${$}.key(`).replace("]", ")]") });
  writing.declare(DECLARATION);
  if (!entry.name) return writing.rewrite(construct, construct.edits.map(keyed));

  // `path as name: value` is `[path]: ((name) => (value))(old)`. TypeScript keeps its narrowing in such a function.
  const inside = new Set(nodesOf(entry.value as TreeNode).map(({ type }) => type));
  const yields = inside.has("YieldExpression");
  const colon = writing.tokenAfter(entry.name.end);
  const opening = `)]:(${inside.has("AwaitExpression") ? "async " : ""}${yields ? "function*" : ""}(`;
  writing.rewrite(construct, [
    keyed(construct.edits[0]!),
    { ...construct.operator!, text: opening },
    { start: colon, end: colon + 1, text: yields ? "){return(" : ")=>(" },
  ]);
  writing.wrap(entry, "", `)${yields ? "}" : ""})(${writing.withTypes ? oldValue() : ""})`);
}

function holdsFunction(value: TreeNode): boolean {
  if (value.type !== "ObjectExpression") return FUNCTION.test(value.type);
  return value.properties.some((entry: TreeNode) => entry.params ?? (entry.value && holdsFunction(entry.value)));
}

/** Gives `node` the type of `expected` as its context, from which a function's parameters take theirs. */
function expectType(node: TreeNode, expected: Base, entry: TreeNode, writing: Writing): void {
  if (writing.withTypes) writing.wrap(node, `${$}.expect(${expected()})(`, ")", entry);
}
