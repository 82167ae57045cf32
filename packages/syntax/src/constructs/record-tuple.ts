import { methodKind, setsPrototype, type TreeNode } from "../carrier/tree.js";
import { triviaEnd } from "../scan/lexemes.js";
import type { Token } from "../scan/token.js";
import { replace } from "./construct.js";
import type { Grammar, Search } from "./grammar.js";
import { becomeNode, moveComments, type Revival } from "./revival.js";

export const recordTuple: Grammar = {
  kinds: ["record", "tuple"],
  find: findLiterals,
  revivers: { MemberExpression: reviveLiteral },
};

const DECLARATORS = new Set(["const", "let", "var"]);
const BEFORE_ELEMENT = new Set(["(", "[", ",", "..."]);

function findLiterals({ tokens, found }: Search): void {
  tokens.forEach((opener, index) => {
    if (opener.text !== "#{" && opener.text !== "#[") return;
    const kind = opener.text === "#{" ? "record" : "tuple";
    const closer = tokens[opener.partner];
    const span = { start: opener.start, end: (closer ?? opener).end };
    // A member of a number is an operand in every context, never a block, and ends the line before it as `#` does.
    const edits = [replace(opener, ` 0[${opener.text[1]}`)];
    if (closer) edits.push(replace(closer, `${closer.text}]`));
    found.constructs.push({ kind, ...span, edits });

    const before = tokens[index - 1] ?? opener;
    const isDeclared = DECLARATORS.has(before.text);
    const isAssigned = tokens[opener.partner + 1]?.text === "=" && tokens[opener.partner + 2]?.text !== "=";
    const code = isDeclared || isAssigned || canBind(tokens, index) ? "literal-as-pattern" : "misplaced-literal";
    found.suspects.push({
      from: isDeclared ? before.start : span.start,
      to: isAssigned ? span.end : span.start,
      fault: { ...span, code, details: { kind } },
    });
  });
}

/** Whether a value can stand at `index` or a name be bound there. If so, a literal that fails was meant as a pattern. */
function canBind(tokens: Token[], index: number): boolean {
  const before = tokens[index - 1]?.text ?? "";
  const beforeKey = tokens[index - 3]?.text;
  return BEFORE_ELEMENT.has(before) || (before === ":" && (beforeKey === "{" || beforeKey === ","));
}

function reviveLiteral(node: TreeNode, revival: Revival): void {
  const construct = revival.constructAt(revival.start(node));
  if (construct?.kind !== "record" && construct?.kind !== "tuple") return;
  const { kind } = construct;
  const inner: TreeNode = node.property;
  const isOwnCarrier = revival.end(node.object) === construct.start && revival.end(node) === construct.end;
  if (!isOwnCarrier || inner.type !== (kind === "record" ? "ObjectExpression" : "ArrayExpression")) return;

  revival.confirm(construct, node);
  becomeNode(node, kind === "record" ? "RecordExpression" : "TupleExpression", [
    "object",
    "property",
    "computed",
    "optional",
  ]);
  moveComments(inner, node);
  if (kind === "record") node.properties = inner.properties;
  else node.elements = inner.elements;

  if (revival.targets.has(node)) revival.fault(construct, "literal-as-pattern", { kind });
  else if (kind === "record") for (const entry of inner.properties) checkEntry(entry, revival);
  else checkHoles(node, revival);
}

function checkEntry(entry: TreeNode, revival: Revival): void {
  const kind = methodKind(entry);
  if (kind) revival.fault(revival.span(entry.key), "record-method", { kind });
  else if (setsPrototype(entry)) revival.fault(revival.span(entry.key), "record-proto");
}

function checkHoles(tuple: TreeNode, revival: Revival): void {
  const index = tuple.elements.indexOf(null);
  if (index < 0) return;
  const { source } = revival;
  let at = triviaEnd(source, index === 0 ? revival.start(tuple) + 2 : revival.end(tuple.elements[index - 1]));
  while (source[at] === ")") at = triviaEnd(source, at + 1);
  if (index > 0) at = triviaEnd(source, at + 1);
  revival.fault({ start: at, end: at + 1 }, "tuple-hole");
}
