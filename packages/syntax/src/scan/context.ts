import type { Dialect } from "../dialect.js";
import type { BraceRole } from "./token.js";

/** What the grammar allows next. It decides what a `/`, a `<` or a `{` is. */
export type Expectation = "statement" | "operand" | "operator";

/** An open bracket, template or JSX element. */
export interface Frame {
  kind: BraceRole | "parentheses" | "brackets" | "hole" | "typeArguments" | "template" | "tag" | "children";
  /** The index of the token that opened it. */
  opener: number;
  /** What is expected once it closes. */
  after: Expectation;
  /** The word before a `(`. */
  head: string;
  /** How many `?` still wait for their `:`. */
  conditionals: number;
  /** How many function and class expressions still wait for their body. */
  bodies: number;
}

const BEFORE_OPERAND = new Set(
  "await case default delete extends in instanceof new return throw typeof var void yield".split(" "),
);
const BEFORE_STATEMENT = new Set("break continue debugger do else export finally try".split(" "));
const STATEMENT_HEADS = new Set(["for", "if", "while", "with"]);
const DECLARATORS = new Set(["const", "let", "var"]);
/** These may end a return type, as in `(): Set<T> {`, though an operand could also follow them. */
const TYPE_ENDS = new Set([">", "void", "*"]);

/** Follows just enough of the grammar to tell what each next token is. */
export class Context {
  expects: Expectation = "statement";
  /** The last token's text, if it can be a keyword or is a punctuator. */
  previous = "";
  frame: Frame = { kind: "block", opener: -1, after: "statement", head: "", conditionals: 0, bodies: 0 };
  private readonly outer: Frame[] = [];
  private beforePrevious = "";
  private lastClosedHead = "";
  private asyncIsOperand = false;

  constructor(private readonly dialect: Dialect) {}

  literal(isString: boolean): void {
    const isSpecifier = isString && (this.previous === "from" || this.previous === "import");
    this.advance("", isSpecifier ? "statement" : "operator");
  }

  name(text: string): void {
    if (this.previous === "." || this.previous === "?.") return this.advance("", "operator");
    const isOperand = this.expects === "operand" && this.previous !== "default";
    if (text === "async") this.asyncIsOperand = isOperand;
    if (text === "function" || text === "class") {
      if (this.previous === "async" ? this.asyncIsOperand : isOperand) this.frame.bodies++;
    }
    this.advance(text, this.afterName(text));
  }

  /** `next` is the first character of the token that follows. */
  punctuator(text: string, startsLine: boolean, next: string): void {
    this.advance(text, this.afterPunctuator(text, startsLine, next));
  }

  /** Whether the last token is the first of an entry in an object literal, where even a reserved word is a key. */
  get followsKey(): boolean {
    const startsEntry = this.beforePrevious === "," || this.beforePrevious === "(";
    return this.frame.kind === "object" && startsEntry && /^\w/.test(this.previous);
  }

  /** What a `{` here would open. */
  braceRole(startsLine: boolean): BraceRole {
    const { previous } = this;
    if (previous === ")" && this.lastClosedHead === "switch") return "switch";
    if (previous === "let" || previous === "const") return "object";
    if (this.expects !== "operand" || previous === "=>" || (previous === "return" && startsLine)) return "block";
    return this.dialect.typed && TYPE_ENDS.has(previous) ? "block" : "object";
  }

  open(kind: Frame["kind"], opener: number): void {
    const head = this.previous === "await" && this.beforePrevious === "for" ? "for" : this.previous;
    const frame: Frame = { kind, opener, after: this.afterGroup(kind, head), head, conditionals: 0, bodies: 0 };
    this.outer.push(this.frame);
    this.frame = frame;
    this.advance("(", kind === "block" || kind === "switch" ? "statement" : "operand");
  }

  /** Closes the innermost frame, and gives the index of its opener. */
  close(text: string): number {
    const { opener, after, head } = this.frame;
    this.frame = this.outer.pop() ?? this.frame;
    this.lastClosedHead = head;
    this.advance(text, after);
    return opener;
  }

  private advance(text: string, expects: Expectation): void {
    this.beforePrevious = this.previous;
    this.previous = text;
    this.expects = expects;
  }

  private afterName(text: string): Expectation {
    if (BEFORE_OPERAND.has(text)) return "operand";
    if (BEFORE_STATEMENT.has(text)) return "statement";
    const inForHead = this.frame.kind === "parentheses" && this.frame.head === "for";
    const followsTarget = this.expects === "operator" && !DECLARATORS.has(this.previous);
    return text === "of" && inForHead && followsTarget ? "operand" : "operator";
  }

  private afterPunctuator(text: string, startsLine: boolean, next: string): Expectation {
    const { frame } = this;
    const holdsStatements = frame.kind === "block" || frame.kind === "switch";
    const followsOperand = this.expects === "operator";
    switch (text) {
      case "++":
      case "--":
      case "!":
        return followsOperand && !startsLine ? "operator" : "operand";
      case "?":
        if (followsOperand && !":,)=;".includes(next)) frame.conditionals++;
        return "operand";
      case ":":
        if (frame.conditionals === 0) return holdsStatements ? "statement" : "operand";
        frame.conditionals--;
        return "operand";
      case ";":
        frame.conditionals = frame.bodies = 0;
        return holdsStatements ? "statement" : "operand";
      default:
        return "operand";
    }
  }

  private afterGroup(kind: Frame["kind"], head: string): Expectation {
    if (kind === "parentheses") return STATEMENT_HEADS.has(head) ? "statement" : "operator";
    if (kind !== "block" && kind !== "switch") return "operator";
    if (this.frame.bodies === 0 || head === ":" || head === "=>") return "statement";
    this.frame.bodies--;
    return "operator";
  }
}
