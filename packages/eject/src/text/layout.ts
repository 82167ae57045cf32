// Lists in brackets, on one line if they fit, with the comments that stood among their items.
import type { Node, Span } from "../analysis/tree.js";
import type { Rewriter } from "./rewriter.js";

export interface Item {
  readonly text: string;
  /** The source that it stands for. */
  readonly span?: Span;
}

export interface ListStyle {
  /** Where the comments that belong in the list are. */
  readonly bounds?: Span;
  /** The author's own brackets, whose line breaks and spacing are kept. */
  readonly model?: Span;
}

interface Line extends Item {
  readonly before: string[];
  readonly after: string[];
}

const INNER_WIDTH = 72;
const LINE_WIDTH = 120;
const DEEP_LINES = 40;

export function braces(rewriter: Rewriter, items: readonly Item[], style: ListStyle = {}): string {
  const { model } = style;
  const space = model && /[^\s}]/.test(rewriter.source[model.start + 1]!) ? "" : " ";
  return list(rewriter, ["{", space, "}"], items, style);
}

export function call(rewriter: Rewriter, callee: string, items: ReadonlyArray<Item | string>, bounds?: Span): string {
  const parameters = items.map((item) => (typeof item === "string" ? { text: item } : item));
  return callee + list(rewriter, ["(", "", ")"], parameters, { bounds });
}

export function block(rewriter: Rewriter, statements: readonly string[]): string {
  return `{${rewriter.indent(statements.map((statement) => `\n${statement}`).join(""))}\n}`;
}

function list(rewriter: Rewriter, [open, space, close]: string[], items: readonly Item[], style: ListStyle): string {
  const { model, bounds = model } = style;
  const lines: Line[] = items.map((item) => ({ ...item, before: [], after: [] }));
  const comments = bounds ? rewriter.takeComments(bounds) : [];
  const last = comments.flatMap((comment) => attach(rewriter, comment, lines));
  if (lines.length === 0 && comments.length === 0) return open! + close!;

  const parts = [...lines.map(({ before, text, after }) => [...before, text, ...after].join(" ")), ...last];
  const flat = open! + space! + parts.join(", ") + space! + close!;
  const wasBroken = model !== undefined && rewriter.hasLineBreak(model.start, rewriter.nextToken(model.start + 1));
  const width = model ? LINE_WIDTH - (model.start - rewriter.lineStartAt(model.start)) : INNER_WIDTH;
  // The last argument of a call may run over several lines, as a callback or an object does.
  const hugs = open === "(" && (items.length === 1 || !parts.slice(0, -1).join().includes("\n"));
  const fits = hugs
    ? flat.split("\n")[0]!.length <= INNER_WIDTH + 20 || items.length === 1
    : !flat.includes("\n") && flat.length <= Math.max(width, 40);
  if (fits && !wasBroken && last.length === 0 && !comments.some(({ type }) => type === "CommentLine")) return flat;

  const hasLastComma = !wasBroken || endsWithComma(rewriter, lines);
  const rows = lines.flatMap(({ before, text, after, span }, index) => {
    const previous = lines[index - 1]?.span;
    const isApart = previous && span && /\n\s*\n/.test(rewriter.source.slice(previous.end, span.start));
    const comma = hasLastComma || index < lines.length - 1 ? "," : "";
    return [...(isApart ? [""] : []), ...before, [text + comma, ...after].join(" ")];
  });
  // In a long nest of calls, one more level of indentation for each would drown the code.
  const first =
    open === "(" && !items[0]!.span && items[0]!.text.split("\n", DEEP_LINES).length === DEEP_LINES
      ? rows.shift()!
      : "";
  return open! + first + block(rewriter, [...rows, ...last]).slice(1, -1) + close!;
}

function endsWithComma(rewriter: Rewriter, lines: readonly Line[]): boolean {
  const ends = lines.map(({ span }) => span?.end ?? 0);
  return rewriter.source[rewriter.nextToken(ends.reduce((a, b) => Math.max(a, b), 0))] !== "}";
}

/** Gives a comment to the item that it follows on its line, or else precedes. One that has neither is given back. */
function attach(rewriter: Rewriter, comment: Node, lines: readonly Line[]): string[] {
  const text = rewriter.text(comment);
  const previous = lines.findLast(({ span }) => span && span.end <= comment.start);
  const next = lines.find(({ span }) => span && span.end > comment.start);
  const leads = next && (next.span!.start <= comment.start || !rewriter.hasLineBreak(comment.end, next.span!.start));
  const trails = previous && !leads && !rewriter.hasLineBreak(previous.span!.end, comment.start);
  const place = trails ? previous.after : next?.before;
  place?.push(text);
  return place ? [] : [text];
}
