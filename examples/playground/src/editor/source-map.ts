import type { CompiledScript } from "../compiler/compilation.js";
import type { Position } from "../project.js";

/** A stretch of compiled code, by offsets, and where in the source it starts. */
export interface Segment {
  from: number;
  to: number;
  source: Position;
}

export function segmentsOf({ code, mappings }: CompiledScript): Segment[] {
  let lineStart = 0;
  return code.split("\n").flatMap((text, line) => {
    const start = lineStart;
    lineStart += text.length + 1;
    return (mappings[line] ?? []).flatMap(([column, , sourceLine, sourceColumn], index, row) => {
      const piece = text.slice(column, row[index + 1]?.[0]);
      if (sourceLine === undefined || piece.trim() === "") return [];
      // A segment runs on to the next, so it takes in the punctuation between them.
      const { 0: words, index: offset } = /[^\s,;.)\]}](.*[^\s,;)\]}])?/.exec(piece) ?? /\S+/.exec(piece)!;
      const from = start + column + offset;
      return { from, to: from + words.length, source: { line: sourceLine + 1, column: sourceColumn! } };
    });
  });
}

/** What a selection became. A bare cursor stands for the last token that starts at or before it, on its line. */
export function segmentsFrom(segments: Segment[], from: Position, to: Position): Segment[] {
  if (compare(from, to) < 0)
    return segments.filter(({ source }) => compare(from, source) <= 0 && compare(source, to) < 0);
  const before = segments.filter(({ source }) => source.line === from.line && source.column <= from.column);
  const nearest = before.reduce((column, { source }) => Math.max(column, source.column), 0);
  return before.filter(({ source }) => source.column === nearest);
}

/** The source of a position in compiled code. Code that has none takes the nearest on its line, or above. */
export function sourceOf({ mappings }: CompiledScript, { line, column }: Position): Position | undefined {
  const mapped = mappings.slice(0, line).map((row) => row.filter((segment) => segment.length !== 1));
  const row = mapped[line - 1] ?? [];
  const segment = row.findLast(([start]) => start <= column) ?? row[0] ?? mapped.flat().at(-1);
  return segment && { line: segment[2] + 1, column: segment[3] };
}

function compare(a: Position, b: Position): number {
  return a.line - b.line || a.column - b.column;
}
