import type { Dialect } from "../dialect.js";
import type { Doubts } from "../scan/doubts.js";
import { skipGroup, type Token } from "../scan/token.js";
import { type Edit, type Fault, type Findings, insert, type PathConstruct, replace } from "./construct.js";
import { pathAt, type PathShape, pathText } from "./path-shape.js";

/** The place where an entry starts, if its braces are a literal's. */
export interface EntryStart {
  index: number;
  brace: Token;
  followsSpread: boolean;
}

/** Each token after a `{` or one of its commas, but for a spread. Blocks and types are not told from objects here. */
export function entryStarts(tokens: Token[]): EntryStart[] {
  const starts: EntryStart[] = [];
  tokens.forEach((brace, opener) => {
    // Directly in a switch, `case x, a.b:` has the shape of a path, and nothing is one.
    if (brace.role !== "object" && brace.role !== "block") return;
    const end = brace.partner < 0 ? tokens.length : brace.partner;
    let followsSpread = false;
    let startsEntry = true;
    for (let index = opener + 1; index < end; index = skipGroup(tokens, index)) {
      const { text, role, partner } = tokens[index]!;
      // The rest of the file belongs to a brace that is never closed.
      if (role && partner < 0) return;
      if (startsEntry && text === "...") followsSpread = true;
      else if (startsEntry) starts.push({ index, brace, followsSpread });
      startsEntry = text === ",";
    }
  });
  return starts;
}

export function carryPath(kind: PathConstruct["kind"], path: PathShape, opening: Edit, closing: string): PathConstruct {
  const { end, steps } = path;
  return { kind, start: opening.start, end, steps, edits: [opening, ...path.edits, insert(end, closing)] };
}

/** What follows a path that was written as a shorthand, a default or a method. */
const ENTRY_ENDS = new Set([",", "}", "=", "(", ";"]);
/** The words that can come before a `[ … ]` that has a type. */
const BEFORE_ANNOTATED = new Set(
  "abstract accessor const declare let override private protected proto public readonly static var".split(" "),
);

export class PathFinder {
  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
    private readonly dialect: Dialect,
    private readonly found: Findings,
    private readonly doubts: Doubts,
  ) {}

  run(): void {
    for (const entry of entryStarts(this.tokens)) this.entry(entry);
  }

  private entry(entry: EntryStart): void {
    const path = pathAt(this.tokens, entry.index, this.dialect);
    if (!path) return;
    const hasSteps = path.steps.length > 1;
    const next = this.tokens[path.next]?.text ?? "";
    if (hasSteps && next === ":") {
      if (!this.isAnnotation(entry, path)) this.carry("path", path, insert(path.start, path.opening), "]");
    } else if (!this.deletion(entry) && (hasSteps || this.isAsserted(path))) {
      this.unfinished(entry, path);
    }
  }

  /** `a!.b`, which is what one tries in TypeScript when `a` may be undefined. */
  private isAsserted({ next }: PathShape): boolean {
    return this.tokens[next]?.text === "!" && /^[.[]$/.test(this.tokens[next + 1]?.text ?? "");
  }

  private unfinished({ brace, followsSpread }: EntryStart, path: PathShape): void {
    const next = this.tokens[path.next];
    const to = (path.steps[1] ?? next!).start;
    if (!next || next.startsLine || ENTRY_ENDS.has(next.text)) {
      if (brace.role === "object" || followsSpread) this.suspect(path.start, to, "path-without-value", path);
    } else if (followsSpread || brace.text === "#{") {
      this.suspect(path.start, to, "malformed-path", path, next);
    }
  }

  private deletion({ index, brace, followsSpread }: EntryStart): boolean {
    const keyword = this.tokens[index]!;
    const path = keyword.text === "delete" ? pathAt(this.tokens, index + 1, this.dialect) : undefined;
    if (!path) return false;
    const next = this.tokens[path.next];
    if (next?.text !== "," && next?.text !== "}") {
      if (followsSpread) this.suspect(keyword.start, path.start, "malformed-delete", path, next);
      return followsSpread;
    }
    // No block has a spread, so after one this is no `delete` expression.
    if (followsSpread) this.carry("delete", path, replace(keyword, path.opening), "]:0");
    else if (brace.role === "object") this.suspect(keyword.start, path.start, "delete-without-spread", path);
    return true;
  }

  /**
   * Whether `word [ … ]:` is a declaration or a member with a type, as `const [a]: T` and `static [k]: T` are. In a
   * type literal only a mapped type must be known here: the other carriers parse, and are withdrawn.
   */
  private isAnnotation({ index, brace, followsSpread }: EntryStart, path: PathShape): boolean {
    const { tokens } = this;
    const word = tokens[index]!.text;
    if (!this.dialect.typed || tokens[index + 1]!.text !== "[" || !BEFORE_ANNOTATED.has(word)) return false;
    const isMappedType = tokens[index - 1] === brace && word === "readonly" && tokens[index + 3]?.text === "in";
    const isPossible = (brace.role === "block" && !followsSpread) || isMappedType;
    return isPossible && this.doubts.decide(path.steps[1]!.start, word, true);
  }

  private carry(kind: PathConstruct["kind"], path: PathShape, opening: Edit, closing: string): void {
    const construct = carryPath(kind, path, opening, closing);
    if (path.fault) construct.fault = { ...path.fault, details: { path: pathText(this.source, path) } };
    this.found.constructs.push(construct);
  }

  /** The error points at `culprit`, or else at the entry. */
  private suspect(from: number, to: number, code: Fault["code"], path: PathShape, culprit?: Token): void {
    const { start, end } = culprit ?? { start: from, end: path.end };
    const details = { path: pathText(this.source, path) };
    this.found.suspects.push({ from, to, fault: { start, end, code, details } });
  }
}
