import { firstFrom, type Node, type Span, type Tree, within } from "../analysis/tree.js";

interface Site extends Span {
  /** Gives the new text, indented as if its first line were not. */
  write(): string;
  isOpen?: boolean;
}

/**
 * The one owner of a file's edits. A site is written only when text around it is asked for, so an outer site can move
 * its parts, and change what is inside them first.
 */
export class Rewriter {
  readonly lineEnd: string;
  /** One level of the file's indentation. */
  readonly unit: string;
  #sites: Site[] = [];
  #isSorted = true;
  readonly #keptComments = new Set<Node>();
  /** Stands for a line break in a string or template, which must never be indented. */
  readonly #fixedBreak: string;

  constructor(
    readonly source: string,
    tree: Tree,
    private readonly comments: readonly Node[],
  ) {
    this.lineEnd = /\r?\n/.exec(source)?.[0] ?? "\n";
    this.unit = /[{([]\r?\n(\t| {2,4})\S/.exec(source)?.[1] ?? "  ";
    let code = 0xe000;
    while (source.includes(String.fromCodePoint(code))) code++;
    this.#fixedBreak = String.fromCodePoint(code);
    for (const node of tree.nodes) {
      if (!/^(TemplateElement|StringLiteral|DirectiveLiteral)$/.test(node.type)) continue;
      const text = source.slice(node.start, node.end);
      if (text.includes("\n")) this.replace(node, () => text.replaceAll("\n", this.#fixedBreak));
    }
  }

  /** As `replace`, around any other site with the same span. */
  wrap({ start, end }: Span, write: () => string): void {
    this.#sites.unshift({ start, end, write });
    this.#isSorted = false;
  }

  /** A span is never empty. Of two sites with one span, the one that is added first is the outer. */
  replace({ start, end }: Span, write: string | (() => string)): void {
    this.#sites.push({ start, end, write: typeof write === "string" ? () => write : write });
    this.#isSorted = false;
  }

  /** As `replace`, while an outer site is being written. */
  replaceLate({ start, end }: Span, text: string): void {
    let index = firstFrom(this.#sites, start);
    while (this.#sites[index]?.start === start && this.#sites[index]!.end > end) index++;
    this.#sites.splice(index, 0, { start, end, write: () => text });
  }

  finish(): string {
    return this.#copy(0, this.source.length).replaceAll(this.#fixedBreak, "\n");
  }

  /** The new text of a span, without the indentation of the line that it starts on. */
  text({ start, end }: Span): string {
    const text = this.#copy(start, end);
    return text.includes("\n") ? text.replaceAll(`\n${this.indentationAt(start)}`, "\n") : text;
  }

  /** The new text of an expression, with the parentheses that the author gave it. */
  expression(node: Node): string {
    const span = this.outerSpan(node);
    const text = this.text(span);
    return node.type === "SequenceExpression" && span === node ? `(${text})` : text;
  }

  outerSpan(node: Node): Span {
    if (!node.extra?.parenthesized) return node;
    const start: number = node.extra.parenStart;
    let { end } = node;
    for (let at = start; at < node.start; at = this.nextToken(at + 1)) end = this.nextToken(end) + 1;
    return { start, end };
  }

  /** The first offset from `at` on that is in no space and no comment. */
  nextToken(at: number): number {
    for (;;) {
      while (/\s/.test(this.source[at] ?? "")) at++;
      const comment = this.commentAt(at);
      if (!comment) return at;
      at = comment.end;
    }
  }

  commentAt(offset: number): Node | undefined {
    const comment = this.comments[firstFrom(this.comments, offset)];
    return comment?.start === offset ? comment : undefined;
  }

  commentsIn(span: Span): Node[] {
    return within(this.comments, span);
  }

  /** The comments of a span that no text has held yet. The caller must place them. */
  takeComments(span: Span): Node[] {
    const loose = this.commentsIn(span).filter((comment) => !this.#keptComments.has(comment));
    for (const comment of loose) this.#keptComments.add(comment);
    return loose;
  }

  indent(text: string, indentation = this.unit): string {
    return text.replace(/\n(?![\r\n])/g, `\n${indentation}`);
  }

  indentationAt(offset: number): string {
    const start = this.lineStartAt(offset);
    let end = start;
    while (end < offset && (this.source[end] === " " || this.source[end] === "\t")) end++;
    return this.source.slice(start, end);
  }

  lineStartAt(offset: number): number {
    return offset === 0 ? 0 : this.source.lastIndexOf("\n", offset - 1) + 1;
  }

  hasLineBreak(start: number, end: number): boolean {
    return this.source.slice(start, end).includes("\n");
  }

  #copy(start: number, end: number): string {
    if (!this.#isSorted) this.#sites.sort((a, b) => a.start - b.start || b.end - a.end);
    this.#isSorted = true;
    let text = "";
    let at = start;
    for (let index = firstFrom(this.#sites, start); index < this.#sites.length; index++) {
      const site = this.#sites[index]!;
      if (site.start >= end) break;
      if (site.isOpen || site.end > end) continue;
      text += this.#verbatim(at, site.start) + this.#write(site);
      at = site.end;
      index = firstFrom(this.#sites, at) - 1;
    }
    return text + this.#verbatim(at, end);
  }

  #verbatim(start: number, end: number): string {
    this.takeComments({ start, end });
    return this.source.slice(start, end);
  }

  #write(site: Site): string {
    site.isOpen = true;
    const written = site.write();
    site.isOpen = false;
    // A comment that the site found no place for goes before it, on the same line, as a break there could end a `return`.
    const strays = this.takeComments(site).map(
      ({ value }) =>
        `/* ${value
          .trim()
          .replace(/\s*\n\s*/g, " ")
          .replaceAll("*/", "* /")} */ `,
    );
    const text = strays.join("") + written;
    if (!text.includes("\n")) return text;
    const indented = this.indent(text, this.indentationAt(site.start));
    return this.lineEnd === "\n" ? indented : indented.replace(/\r?\n/g, this.lineEnd);
  }
}
