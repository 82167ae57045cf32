// Spreads an edit's text over the lines that it replaces, so that the user's nodes and comments stay on theirs.
import type * as t from "@babel/types";
import type { Edit, Span } from "./edit.js";
import { countBelow, countBreaks, type Lines } from "./lines.js";
import { isUsers, type Original } from "./snapshot.js";
import { type Part, spell } from "./spell.js";

export type Piece =
  | { readonly kind: "text"; readonly text: string; readonly origin?: number }
  /** A generated node that stands for the user's text at `start` begins here. A line may break before it. */
  | { readonly kind: "mark"; readonly start: number; readonly commentsEnd: number }
  | ({ readonly kind: "node"; readonly node: t.Node } & Span)
  | ({ readonly kind: "comment"; readonly endsLine: boolean } & Span);

/** `origin` is for the text that has no position of its own. */
export function piecesOf(content: Part, touched: ReadonlyMap<t.Node, Original>, origin?: number): Piece[] {
  const pieces: Piece[] = [];
  function add(part: Part, origin: number | undefined): void {
    if (!part) return;
    if (typeof part === "string") pieces.push({ kind: "text", text: part, origin });
    else if (Array.isArray(part)) for (const item of part) add(item, origin);
    else if (isUsers(part)) {
      const { start, end } = touched.get(part) ?? part;
      pieces.push({ kind: "node", node: part, start: start!, end: end! });
    } else {
      const comments = part.leadingComments ?? [];
      const start = part.start ?? part.loc?.start.index ?? undefined;
      const commentsEnd = comments.findLast(({ end }) => end !== undefined)?.end ?? 0;
      if (start !== undefined || commentsEnd > 0) pieces.push({ kind: "mark", start: start ?? 0, commentsEnd });
      // The user's comments are placed by their positions. These are the lowering's own, such as `#__PURE__`.
      for (const { value, start } of comments) if (start === undefined) add(`/*${value}*/`, origin);
      // A statement that stands for none of the user's must not count toward coverage.
      add(spell(part), start ?? (part.type.endsWith("Statement") ? undefined : origin));
    }
  }
  add(content, origin);
  return pieces;
}

/** Gives the pieces with the comments that would be lost, and with exactly as many line breaks as `span` has. */
export function layOut(
  pieces: readonly Piece[],
  span: Edit,
  comments: readonly t.Comment[],
  lines: Lines,
): readonly Piece[] {
  const [firstLine, lastLine] = [lines.lineAt(span.start), lines.lineAt(span.end)];
  const lost = lostComments(pieces, span, comments);
  if (firstLine === lastLine && lost.length === 0) return pieces;

  const all = withComments(closed(pieces, span), lost);
  const isInside = (piece: Piece): piece is Piece & Span =>
    "end" in piece && span.start <= piece.start && piece.end <= span.end;
  const heightOf = (piece: Piece): number => {
    if (piece.kind === "text") return countBreaks(piece.text);
    if (piece.kind === "mark") return 0;
    return lines.lineAt(piece.end) - lines.lineAt(piece.start) + Number(piece.kind === "comment" && piece.endsLine);
  };

  // The last line on which each piece may start, if none after it is to be pushed below its own.
  const limits: number[] = [];
  for (let index = all.length - 1, limit = lastLine; index >= 0; index--) {
    const piece = all[index]!;
    limit -= heightOf(piece);
    if (isInside(piece)) limit = Math.min(limit, lines.lineAt(piece.start));
    limits[index] = limit;
  }

  const result: Piece[] = [];
  let line = firstLine;
  let hasText = false;
  all.forEach((piece, index) => {
    const isLast = index === all.length - 1;
    const wanted = isLast ? lastLine : piece.kind === "text" ? line : lines.lineAt(piece.start);
    const previous = all[index - 1];
    const least = line + Number(previous?.kind === "comment" && previous.endsLine);
    const target = Math.max(least, hasText ? Math.min(wanted, limits[index]!) : line);
    if (target > line)
      breakLine(result, lines.lineBreak.repeat(target - line) + lines.indentOf(Math.min(target, lastLine)));
    else if (previous?.kind === "comment") result.push({ kind: "text", text: " " });
    result.push(piece);
    hasText ||= piece.kind !== "mark";
    line = target + heightOf(piece) - Number(piece.kind === "comment" && piece.endsLine);
  });
  return result;
}

function breakLine(pieces: Piece[], text: string): void {
  const index = pieces.findLastIndex(({ kind }) => kind !== "mark");
  const last = pieces[index];
  if (last?.kind === "text") pieces[index] = { ...last, text: last.text.replace(/ +$/, "") };
  pieces.push({ kind: "text", text });
}

/** Ends the pieces with one closing character, before which a line may break whatever follows the edit. */
function closed(pieces: readonly Piece[], { isExpression }: Edit): Piece[] {
  const last = pieces.at(-1);
  if (last?.kind === "text" && /[)\]};]$/.test(last.text)) {
    return [...pieces.slice(0, -1), { ...last, text: last.text.slice(0, -1) }, { ...last, text: last.text.at(-1)! }];
  }
  if (!isExpression) return [...pieces, { kind: "text", text: "" }];
  return [{ kind: "text", text: "(" }, ...pieces, { kind: "text", text: ")" }];
}

/** The comments in `span` that none of the user's nodes brings along. */
function lostComments(pieces: readonly Piece[], span: Span, comments: readonly t.Comment[]): t.Comment[] {
  const indexAt = (offset: number): number => countBelow(comments, offset, ({ start }) => start!);
  const [first, last] = [indexAt(span.start), indexAt(span.end)];
  if (first === last) return [];
  const kept = pieces.filter((piece) => piece.kind === "node").sort((a, b) => a.start - b.start);
  const lost: t.Comment[] = [];
  let next = first;
  for (const { start, end } of [...kept, { start: span.end, end: span.end }]) {
    for (const until = Math.min(indexAt(start), last); next < until; next++) lost.push(comments[next]!);
    next = Math.max(next, indexAt(end));
  }
  return lost;
}

/** Each comment goes before the first of the user's nodes that followed it, or else before the closing character. */
function withComments(pieces: readonly Piece[], comments: readonly t.Comment[]): Piece[] {
  const result: Piece[] = [];
  let next = 0;
  pieces.forEach((piece, index) => {
    const place = piece.kind === "node" ? piece.start : piece.kind === "mark" ? piece.commentsEnd : 0;
    const until = index === pieces.length - 1 ? Infinity : result.some(({ kind }) => kind !== "mark") ? place : 0;
    for (; next < comments.length && comments[next]!.end! <= until; next++) {
      const { type, start, end } = comments[next]!;
      result.push({ kind: "comment", start: start!, end: end!, endsLine: type === "CommentLine" });
    }
    result.push(piece);
  });
  return result;
}
