import type { Dialect } from "../dialect.js";
import type { Token } from "../scan/token.js";
import { type Findings, type NegationConstruct, replace } from "./construct.js";

export function findNegations(source: string, tokens: Token[], dialect: Dialect, found: Findings): void {
  for (let index = 1; index < tokens.length; index++) {
    const word = tokens[index]!;
    const mark = tokens[index - 1]!;
    if (mark.text === "!" && mark.end === word.start && (word.text === "in" || word.text === "instanceof")) {
      found.constructs.push(negationAt(source, mark.start, word.text, dialect));
    }
  }
}

export function negationAt(source: string, start: number, word: string, dialect: Dialect): NegationConstruct {
  const span = { start, end: start + 1 + word.length };
  const isSetApart = /\s$|\*\/$/.test(source.slice(Math.max(0, start - 2), start));
  return {
    kind: "negation",
    ...span,
    edits: [replace({ start, end: start + 1 }, " ")],
    fault: dialect.typescript && !isSetApart ? { ...span, code: "ambiguous-negation", details: { word } } : undefined,
  };
}
