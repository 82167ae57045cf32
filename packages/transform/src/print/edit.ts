import type * as t from "@babel/types";
import type { Original } from "./snapshot.js";
import type { Part } from "./spell.js";

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What takes the place of a stretch of text. */
export interface Edit extends Span {
  readonly content: Part;
  /** Whether it may be put in parentheses. */
  readonly isExpression?: boolean;
  /** Whether it is the start of a statement in a list. A bracket there would go on one that lacks its semicolon. */
  readonly opensStatement?: boolean;
  /** Whether it goes right after a statement, which may lack its semicolon. */
  readonly followsStatement?: boolean;
}

export interface Changes {
  readonly source: string;
  readonly codeStart: number;
  readonly touched: ReadonlyMap<t.Node, Original>;
}

/** The field that holds the statements of each type that has a list of them. */
export const STATEMENT_LISTS: Record<string, string> = {
  Program: "body",
  BlockStatement: "body",
  StaticBlock: "body",
  TSModuleBlock: "body",
  SwitchCase: "consequent",
};

/** Where a node of the user's was read, though a lowering may have given it another position since. */
export function rangeOf(node: t.Node, { touched }: Changes): Span {
  const { start, end } = touched.get(node) ?? node;
  return { start: start!, end: end! };
}
