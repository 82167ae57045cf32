import type { ParserOptions } from "@babel/parser";
import { lastAtMost } from "./search.js";

export interface Position {
  line: number;
  column: number;
  index: number;
}

/** Where a text starts in a larger file, as Babel's parser is told. */
export type Origin = Pick<ParserOptions, "startIndex" | "startLine" | "startColumn">;

/** Turns offsets into a text into the positions that a parser reports. */
export class Lines {
  /** What the parser adds to every offset. */
  readonly base: number;
  private readonly firstLine: number;
  private readonly starts: number[];

  constructor(source: string, { startIndex, startLine = 1, startColumn }: Origin = {}) {
    this.firstLine = startLine;
    this.base = startIndex ?? (startLine === 1 ? (startColumn ?? 0) : 0);
    this.starts = [0 - (startColumn ?? this.base)];
    for (const match of source.matchAll(/\r\n|[\n\r\u2028\u2029]/g)) this.starts.push(match.index + match[0].length);
  }

  positionAt(offset: number): Position {
    const row = lastAtMost(this.starts, offset);
    return { line: this.firstLine + row, column: offset - this.starts[row]!, index: this.base + offset };
  }

  offsetAt({ line, column }: Position): number {
    return this.starts[line - this.firstLine]! + column;
  }

  /** The column of an offset whose line is known. */
  columnAt(offset: number, line: number): number {
    return offset - this.starts[line - this.firstLine]!;
  }
}
