import type { Dialect } from "../dialect.js";
import { Context, type Frame } from "./context.js";
import type { Doubts } from "./doubts.js";
import { JsxLookahead } from "./jsx-lookahead.js";
import * as lexemes from "./lexemes.js";
import type { Token } from "./token.js";

/** Splits a file into tokens in one pass. `doubts` decides each `/` and `<` that could be read in two ways. */
export function tokenize(source: string, dialect: Dialect, doubts: Doubts): Token[] {
  return new Tokenizer(source, dialect, doubts).run();
}

const LONG_PUNCTUATOR = /\.\.\.|\?\.(?!\d)|\?\?|=>|\+\+|--|!=|<[<=]/y;
const JSX_TEXT = /[^{<]*/y;
const CLOSERS: Partial<Record<Frame["kind"], string>> = {
  object: "}",
  block: "}",
  switch: "}",
  hole: "}",
  parentheses: ")",
  brackets: "]",
  typeArguments: ">",
};
/** These may end an operand or come before one. */
const DOUBTFUL_AFTER = new Set(["}", ">", "await", "yield", "of", "void"]);

class Tokenizer {
  private readonly tokens: Token[] = [];
  private readonly context: Context;
  private readonly jsx: JsxLookahead;
  private at = 0;
  private startsLine = false;
  /** No regular expression closes before here. Knowing it keeps a line full of slashes linear. */
  private noRegExpBefore = 0;

  constructor(
    private readonly source: string,
    private readonly dialect: Dialect,
    private readonly doubts: Doubts,
  ) {
    this.context = new Context(dialect);
    this.jsx = new JsxLookahead(source);
  }

  run(): Token[] {
    if (this.source.startsWith("#!")) this.at = lexemes.lineEnd(this.source, 0);
    while (this.at < this.source.length) {
      const { kind } = this.context.frame;
      if (kind === "template") this.templateText();
      else if (kind === "children") this.jsxText();
      else if (!this.skipTrivia()) break;
      else if (kind === "tag") this.jsxTagPart();
      else this.code();
    }
    return this.tokens;
  }

  private skipTrivia(): boolean {
    const end = lexemes.triviaEnd(this.source, this.at);
    this.startsLine = lexemes.hasLineBreak(this.source, this.at, end);
    this.at = end;
    return end < this.source.length;
  }

  private code(): void {
    const { source, at, context } = this;
    const char = source[at]!;
    if (char === CLOSERS[context.frame.kind]) return this.close(char);
    switch (char) {
      case "(":
        return this.open("parentheses", char);
      case "[":
        return this.open("brackets", char);
      case "{":
        return this.open(context.braceRole(this.startsLine), char);
      case "`":
        return this.open("template", char);
      case '"':
      case "'":
        return this.literal("string", lexemes.stringEnd(source, at));
      case "#":
        if (source[at + 1] === "{") return this.open("object", "#{");
        if (source[at + 1] === "[") return this.open("brackets", "#[");
        return this.literal("private", lexemes.nameEnd(source, at + 1));
      case "/":
        return this.slash();
      case "<":
        return this.lessThan();
    }
    if (lexemes.isDigit(source.charCodeAt(char === "." ? at + 1 : at))) {
      return this.literal("number", lexemes.numberEnd(source, at));
    }
    const end = lexemes.nameEnd(source, at);
    if (end === at) return this.punctuator();
    context.name(this.emit("name", end, source.slice(at, end)).text);
  }

  private slash(): void {
    const { source, at, context } = this;
    // As in `{ ...counts, new /= 2 }`.
    const dividesKey = source[at + 1] === "=" && context.expects !== "operator" && context.followsKey;
    if (
      at >= this.noRegExpBefore &&
      this.decide(!dividesKey && this.isLikelyRegExp(), dividesKey || this.isDoubtful())
    ) {
      const end = lexemes.regExpEnd(source, at);
      if (end >= 0) return this.literal("regexp", end);
      this.noRegExpBefore = lexemes.lineEnd(source, at);
    }
    this.punctuator();
  }

  /** Where the tokens before a `/` do not settle it, spacing does: people space a division. */
  private isLikelyRegExp(): boolean {
    const { expects, previous } = this.context;
    const isSpaced = /[\s=]/.test(this.source.charAt(this.at + 1));
    if (expects === "operator") return this.startsLine && !isSpaced;
    return !(this.dialect.typed && previous === ">" && isSpaced);
  }

  private lessThan(): void {
    const { context } = this;
    if (context.frame.kind === "typeArguments") return this.open("typeArguments", "<");
    // After `?.` it opens the type arguments of a call.
    const takesOperand = context.expects !== "operator" ? context.previous !== "?." : this.isDoubtful();
    const isPossible = this.dialect.jsx && takesOperand;
    const verdict = isPossible ? this.jsx.opensElement(this.at) : "no";
    if (verdict === "no") return this.punctuator();
    const isLikely = context.expects !== "operator" && (verdict !== "unlikely" || !this.dialect.typed);
    if (this.decide(isLikely, verdict !== "yes" || this.isDoubtful())) this.open("tag", "<");
    else this.punctuator();
  }

  private isDoubtful(): boolean {
    // A statement with no semicolon may have ended at the line break, as `let x` and `type A = B` do.
    return DOUBTFUL_AFTER.has(this.context.previous) || (this.startsLine && this.context.expects === "operator");
  }

  private decide(likely: boolean, isDoubtful: boolean): boolean {
    if (!isDoubtful) return likely;
    const { previous } = this.context;
    return this.doubts.decide(this.at, (DOUBTFUL_AFTER.has(previous) ? previous : "") + this.source[this.at], likely);
  }

  private templateText(): void {
    this.at = lexemes.templateTextEnd(this.source, this.at);
    if (this.source[this.at] === "$") this.open("hole", "${");
    else this.close("`");
  }

  private jsxTagPart(): void {
    const { source, at, context } = this;
    const char = source[at]!;
    if (char === "{") return this.open("hole", "${", 1);
    if (char === "<") return this.open(context.previous === "=" ? "tag" : "typeArguments", char);
    if (char === "/") return this.closeElement();
    if (char === ">") context.frame.kind = "children";
    context.previous = char;
    this.at = char === '"' || char === "'" ? lexemes.endOf(char, source, at + 1) : at + 1;
  }

  private jsxText(): void {
    const { source } = this;
    this.at = lexemes.matchEnd(JSX_TEXT, source, this.at);
    if (source[this.at] === "{") this.open("hole", "${", 1);
    else if (source[lexemes.triviaEnd(source, this.at + 1)] === "/") this.closeElement();
    else this.open("tag", "<");
  }

  /** Reads a `/>`, or a closing tag. */
  private closeElement(): void {
    const { source } = this;
    while (this.at < source.length && source[this.at] !== ">") this.at = lexemes.triviaEnd(source, this.at + 1);
    this.close("`");
  }

  private punctuator(): void {
    const { source, at } = this;
    const end = Math.max(at + 1, lexemes.matchEnd(LONG_PUNCTUATOR, source, at));
    const { text, startsLine } = this.emit("punctuator", end, source.slice(at, end));
    this.context.punctuator(text, startsLine, text === "?" ? (source[lexemes.triviaEnd(source, end)] ?? "") : "");
  }

  private literal(kind: Token["kind"], end: number): void {
    this.emit(kind, end, "");
    this.context.literal(kind === "string");
  }

  private open(kind: Frame["kind"], text: string, length = text.length): void {
    const token = this.emit("punctuator", this.at + length, text);
    if (kind === "object" || kind === "block" || kind === "switch") token.role = kind;
    this.context.open(kind, this.tokens.length - 1);
  }

  private close(text: string): void {
    this.emit("punctuator", this.at + 1, text);
    const opener = this.tokens[this.context.close(text)];
    if (opener) opener.partner = this.tokens.length - 1;
  }

  private emit(kind: Token["kind"], end: number, text: string): Token {
    const token = { kind, text, start: this.at, end, startsLine: this.startsLine, partner: -1, role: undefined };
    this.tokens.push(token);
    this.at = end;
    return token;
  }
}
