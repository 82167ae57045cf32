import type { Dialect } from "../dialect.js";
import { skipGroup, type Token } from "../scan/token.js";
import { type Edit, type Fault, type Findings, insert, replace, type Span } from "./construct.js";

interface Path extends Span {
  steps: Span[];
  edits: Edit[];
  fault?: Fault;
  /** What opens its carrier: a name needs an object before it, as it may be a reserved word. */
  opening: string;
  /** The index of the token after it. */
  next: number;
}

/** The `{` of an object whose entries are being read. */
interface Literal {
  brace: Token;
  hasSpread: boolean;
}

const DECLARATORS = new Set(["const", "let", "var"]);

/** Finds what has the shape of a path where an entry starts. Blocks and types are not told from objects here. */
export class PathFinder {
  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
    private readonly dialect: Dialect,
    private readonly found: Findings,
    private readonly decide: (at: number, likely: boolean) => boolean,
  ) {}

  run(): void {
    this.tokens.forEach((token, index) => {
      // Directly in a switch, `case x, a.b:` has the shape of a path, and nothing is one.
      if (token.role === "object" || token.role === "block") this.entries(token, index);
    });
  }

  private entries(brace: Token, index: number): void {
    const { tokens } = this;
    const literal = { brace, hasSpread: false };
    const end = brace.partner < 0 ? tokens.length : brace.partner;
    let startsEntry = true;
    for (let at = index + 1; at < end; at = skipGroup(tokens, at)) {
      const { text, role, partner } = tokens[at]!;
      // The rest of the file belongs to a brace that is never closed.
      if (role && partner < 0) return;
      if (startsEntry && text === "...") literal.hasSpread = true;
      else if (startsEntry) this.entry(literal, at);
      startsEntry = text === ",";
    }
  }

  private entry(literal: Literal, index: number): void {
    const path = this.pathAt(index);
    if (!path) return;
    const hasSteps = path.steps.length > 1;
    if (hasSteps && this.tokens[path.next]?.text === ":") {
      if (!this.isAnnotation(literal, index, path)) this.carry("path", path, insert(path.start, path.opening), "]");
    } else if (!this.deletion(literal, index) && hasSteps && literal.brace.role === "object") {
      this.suspect(path, path.steps[1]!.start, "path-without-value", path);
    }
  }

  private deletion({ brace, hasSpread }: Literal, index: number): boolean {
    const keyword = this.tokens[index]!;
    const path = keyword.text === "delete" ? this.pathAt(index + 1) : undefined;
    const closer = path && this.tokens[path.next]?.text;
    if (!path || (closer !== "," && closer !== "}")) return false;
    // No block has a spread, so with one this is no `delete` expression.
    if (hasSpread) this.carry("delete", path, replace(keyword, path.opening), "]:0");
    else if (brace.role === "object")
      this.suspect({ start: keyword.start, end: path.end }, path.end, "delete-without-spread", path);
    return true;
  }

  /** Whether `word [ … ]:` starts a type annotation whose carrier would not parse. The others are withdrawn later. */
  private isAnnotation({ brace }: Literal, index: number, path: Path): boolean {
    const { tokens } = this;
    if (!this.dialect.typed || tokens[index + 1]!.text !== "[") return false;
    const word = tokens[index]!.text;
    const isDeclaration = DECLARATORS.has(word) && brace.role === "block";
    const isMappedType = word === "readonly" && tokens[index + 3]?.text === "in";
    return (isDeclaration || isMappedType) && this.decide(path.steps[1]!.start, true);
  }

  private pathAt(index: number): Path | undefined {
    const { tokens } = this;
    const head = tokens[index];
    if (!head) return undefined;
    const isPlain = head.kind === "name" || head.kind === "string" || head.kind === "number";
    let next = isPlain ? index + 1 : this.computedStepEnd(index);
    if (next < 0) return undefined;

    const steps: Span[] = [{ start: head.start, end: tokens[next - 1]!.end }];
    const edits: Edit[] = [];
    let fault: Fault | undefined;
    for (let end = this.stepEnd(next); end >= 0; next = end, end = this.stepEnd(next)) {
      const last = tokens[end - 1]!;
      const step = { start: tokens[next]!.start, end: last.end };
      steps.push(step);
      if (tokens[next]!.text === "?.") fault ??= { ...step, code: "optional-step" };
      if (last.kind !== "private") continue;
      fault ??= { ...step, code: "private-step" };
      edits.push(replace({ start: last.start, end: last.start + 1 }, "_"));
    }
    const opening = head.kind === "name" ? "[_." : "[";
    return { start: head.start, end: tokens[next - 1]!.end, steps, edits, fault, opening, next };
  }

  /** The index after the step that starts at `index`, or -1 if none does. */
  private stepEnd(index: number): number {
    const text = this.tokens[index]?.text;
    if (text !== "." && text !== "?.") return this.computedStepEnd(index);
    const kind = this.tokens[index + 1]?.kind;
    if (kind === "name" || kind === "private") return index + 2;
    return text === "?." ? this.computedStepEnd(index + 1) : -1;
  }

  private computedStepEnd(index: number): number {
    const { tokens } = this;
    const opener = tokens[index];
    if (opener?.text !== "[" || opener.partner < 0) return -1;
    const isIndexSignature =
      this.dialect.typed && tokens[index + 1]!.kind === "name" && tokens[index + 2]?.text === ":";
    return isIndexSignature ? -1 : opener.partner + 1;
  }

  private carry(kind: "path" | "delete", path: Path, opening: Edit, closing: string): void {
    const { end, steps, fault } = path;
    const edits = [opening, ...path.edits, insert(end, closing)];
    const details = fault && { path: pathText(this.source, path) };
    this.found.constructs.push({
      kind,
      start: opening.start,
      end,
      steps,
      edits,
      fault: fault && { ...fault, details },
    });
  }

  private suspect({ start, end }: Span, to: number, code: Fault["code"], path: Span): void {
    this.found.suspects.push({
      from: start,
      to,
      fault: { start, end, code, details: { path: pathText(this.source, path) } },
    });
  }
}

const SHOWN_LENGTH = 60;

/** A path as an error shows it: on one line, and cut short if it is long. */
export function pathText(source: string, { start, end }: Span): string {
  const text = source.slice(start, Math.min(end, start + SHOWN_LENGTH)).replace(/\s+/g, " ");
  return end - start > SHOWN_LENGTH ? `${text}…` : text;
}
