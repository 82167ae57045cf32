import { endOf, nodesOf, type TreeNode } from "../carrier/tree.js";
import type { Dialect } from "../dialect.js";
import { triviaEnd } from "../scan/lexemes.js";
import { type Fault, featureOff, type NegationConstruct, replace } from "./construct.js";
import type { Failure, Grammar, Search } from "./grammar.js";
import type { Revival } from "./revival.js";

export const negatedIn: Grammar = {
  kinds: ["negation"],
  find: findNegations,
  revivers: { BinaryExpression: reviveNegation },
  explain,
};

function findNegations({ source, tokens, dialect, found }: Search): void {
  for (let index = 1; index < tokens.length; index++) {
    const word = tokens[index]!;
    const mark = tokens[index - 1]!;
    if (mark.text === "!" && mark.end === word.start && (word.text === "in" || word.text === "instanceof")) {
      found.constructs.push(negationAt(source, mark.start, word.text, dialect));
    }
  }
}

function negationAt(source: string, start: number, word: string, dialect: Dialect): NegationConstruct {
  const span = { start, end: start + 1 + word.length };
  const isSetApart = /\s$|\*\/$/.test(source.slice(Math.max(0, start - 2), start));
  return {
    kind: "negation",
    ...span,
    edits: [replace({ start, end: start + 1 }, " ")],
    fault: dialect.typescript && !isSetApart ? { ...span, code: "ambiguous-negation", details: { word } } : undefined,
  };
}

function isRelation(node: TreeNode): boolean {
  return node.type === "BinaryExpression" && (node.operator === "in" || node.operator === "instanceof");
}

function reviveNegation(node: TreeNode, revival: Revival): void {
  const construct = isRelation(node) ? revival.constructAfter(node.left) : undefined;
  if (construct?.kind !== "negation") return;
  node.type = "NegatedInExpression";
  node.operator = `!${node.operator}`;
  revival.confirm(construct, node);
}

function explain({ carrier: { source }, word }: Failure, isOn: boolean): Fault | undefined {
  const isNegation = /^!in(stanceof)?\b/.test(source.slice(word.start, word.start + 12));
  return isNegation && !isOn ? featureOff(word, "negatedIn") : undefined;
}

/** Finds each `a !in b` that the stock parser has read as TypeScript's `a! in b`. */
export function hiddenNegations(source: string, tree: TreeNode, base: number, dialect: Dialect): NegationConstruct[] {
  if (!dialect.typescript || !/!in(?:stanceof)?(?![\w$])/.test(source)) return [];
  return assertedOperands(source, tree, base)
    .filter(({ mark, word }) => source.startsWith(word, mark + 1))
    .map(({ mark, word }) => negationAt(source, mark, word, dialect));
}

/** Finds each `a! in b`, which is what a formatter that does not know the operator makes of `a !in b`. */
export function assertionsBeforeOperators(source: string, tree: TreeNode, base: number, dialect: Dialect): Fault[] {
  if (!dialect.typescript || !/!\s+in(?:stanceof)?(?![\w$])|! ?\/\*/.test(source)) return [];
  return assertedOperands(source, tree, base)
    .flatMap(({ mark, word }): Fault[] => {
      const at = triviaEnd(source, mark + 1);
      if (!source.startsWith(word, at)) return [];
      return [{ start: mark, end: at + word.length, code: "assertion-before-operator", details: { word } }];
    })
    .sort((one, other) => one.start - other.start);
}

/** Each `in` or `instanceof` whose left operand ends with a `!`, and the offset of that. */
function assertedOperands(source: string, tree: TreeNode, base: number): Array<{ mark: number; word: string }> {
  return nodesOf(tree)
    .filter(isRelation)
    .map(({ left, operator }) => ({ mark: endOf(left) - base - 1, word: operator }))
    .filter(({ mark }) => source[mark] === "!");
}
