/** A stretch of the output, and where in the source it comes from, if anywhere. */
export interface Chunk {
  readonly text: string;
  readonly origin: number | undefined;
  /** Whether it is the source's own text, so that each of its tokens has a place of its own. */
  readonly isCopy: boolean;
}

/** Two characters that would become one token, or open a comment, if nothing stood between them. */
const GLUED = /^(?:[\p{ID_Continue}$\uD800-\uDFFF][\p{ID_Continue}$\\\uD800-\uDFFF]|\+\+|--|\/[/*])/u;

/** The text that is being written. */
export class Output {
  readonly chunks: Chunk[] = [];
  code = "";
  private last = "";
  /** The last character that is not white space. */
  private lastToken = "";

  constructor(private readonly source: string) {}

  copy(start: number, end: number): void {
    this.add({ text: this.source.slice(start, end), origin: start, isCopy: true });
  }

  write(text: string, origin?: number): void {
    this.add({ text, origin, isCopy: false });
  }

  /** Ends a statement that relied on what came after it. */
  endStatement(): void {
    if (this.lastToken !== ";") this.write(";");
  }

  private add(chunk: Chunk): void {
    const { text } = chunk;
    if (text === "") return;
    if (GLUED.test(this.last + text[0])) this.write(" ");
    this.chunks.push(chunk);
    this.code += text;
    this.last = text.at(-1)!;
    this.lastToken = text.trimEnd().at(-1) ?? this.lastToken;
  }
}
