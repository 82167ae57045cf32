import type * as t from "@babel/types";
import { type DemeraraExpression, type DemeraraStatement, nodesOf, type Span } from "@demerara/syntax";
import type { Problem } from "./problems.js";

export type Node = Exclude<t.Node, { type: DemeraraExpression["type"] }> | DemeraraExpression | DemeraraStatement;

const TRIVIA = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y;

export function spanOf({ start, end }: Pick<t.Node, "start" | "end">): Span {
  return { start: start!, end: end! };
}

/** Where the next token starts. */
export function skipTrivia(source: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  return TRIVIA.test(source) ? TRIVIA.lastIndex : offset;
}

/** A file's tree and text, in which each construct looks for its sites. */
export class SourceTree {
  /** Each before its children. */
  readonly nodes: Node[];
  /** The errors that the constructs have found. */
  readonly problems: Problem[] = [];
  private readonly byType = new Map<string, Node[]>();

  constructor(
    readonly source: string,
    readonly program: t.Program,
  ) {
    this.nodes = nodesOf<Node>(program);
    for (const node of this.nodes) {
      const kin = this.byType.get(node.type);
      if (kin) kin.push(node);
      else this.byType.set(node.type, [node]);
    }
  }

  all<Type extends Node["type"]>(...types: Type[]): Extract<Node, { type: Type }>[] {
    return types.flatMap((type) => this.byType.get(type) ?? []) as Extract<Node, { type: Type }>[];
  }

  textOf({ start, end }: Span): string {
    return this.source.slice(start, end);
  }

  skipTrivia(offset: number): number {
    return skipTrivia(this.source, offset);
  }

  /** The next `token` that is in no comment. Only keywords and punctuation may lie before it. */
  find(token: string, from: number): Span {
    let start = this.skipTrivia(from);
    while (start < this.source.length && !this.source.startsWith(token, start)) start = this.skipTrivia(start + 1);
    return { start, end: Math.min(start + token.length, this.source.length) };
  }
}
