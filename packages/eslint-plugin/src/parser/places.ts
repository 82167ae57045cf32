import type * as ES from "estree";

/** The index of the first of the sorted `items` that is at `offset` or later. */
export function firstFrom<Item>(items: readonly Item[], offset: number, offsetOf: (item: Item) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (offsetOf(items[middle]!) < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

const TRIVIA = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;

/** The offset of the first token at `offset` or later. */
export function tokenAfter(source: string, offset: number): number {
  TRIVIA.lastIndex = offset;
  TRIVIA.test(source);
  return TRIVIA.lastIndex;
}

/** Converts between the offsets of a text and ESTree's positions. */
export class Places {
  private readonly lineStarts: number[];

  constructor(text: string) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)];
  }

  positionAt(offset: number): ES.Position {
    const line = firstFrom(this.lineStarts, offset + 1, (start) => start);
    return { line, column: offset - this.lineStarts[line - 1]! };
  }

  offsetAt({ line, column }: ES.Position): number {
    return this.lineStarts[line - 1]! + column;
  }

  /** The position fields of a node or token. */
  of(start: number, end: number): { start: number; end: number; range: [number, number]; loc: ES.SourceLocation } {
    return { start, end, range: [start, end], loc: { start: this.positionAt(start), end: this.positionAt(end) } };
  }
}
