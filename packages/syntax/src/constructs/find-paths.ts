import type { Dialect } from "../dialect.js";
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
const ENTRY_ENDS = new Set([",", "}", "=", "("]);

export class PathFinder {
  constructor(
    private readonly source: string,
    private readonly tokens: Token[],
    private readonly dialect: Dialect,
    private readonly found: Findings,
    private readonly decide: (at: number, likely: boolean) => boolean,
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
    } else if (!this.deletion(entry) && hasSteps && ENTRY_ENDS.has(next) && entry.brace.role === "object") {
      this.suspect(path.start, path.steps[1]!.start, "path-without-value", path);
    }
  }

  private deletion({ index, brace, followsSpread }: EntryStart): boolean {
    const keyword = this.tokens[index]!;
    const path = keyword.text === "delete" ? pathAt(this.tokens, index + 1, this.dialect) : undefined;
    const closer = path && this.tokens[path.next]?.text;
    if (!path || (closer !== "," && closer !== "}")) return false;
    // No block has a spread, so after one this is no `delete` expression.
    if (followsSpread) this.carry("delete", path, replace(keyword, path.opening), "]:0");
    else if (brace.role === "object") this.suspect(keyword.start, path.start, "delete-without-spread", path);
    return true;
  }

  /**
   * Whether `word [ … ]:` is a declaration or a member with a type, as `const [a]: T` and `static [k]: T` are. In a
   * type literal only a mapped type must be known here: the other carriers parse, and are withdrawn.
   */
  private isAnnotation({ index, brace }: EntryStart, path: PathShape): boolean {
    const { tokens } = this;
    if (!this.dialect.typed || tokens[index + 1]!.text !== "[") return false;
    const isMappedType =
      tokens[index - 1] === brace && tokens[index]!.text === "readonly" && tokens[index + 3]?.text === "in";
    return (brace.role === "block" || isMappedType) && this.decide(path.steps[1]!.start, true);
  }

  private carry(kind: PathConstruct["kind"], path: PathShape, opening: Edit, closing: string): void {
    const construct = carryPath(kind, path, opening, closing);
    if (path.fault) construct.fault = { ...path.fault, details: { path: pathText(this.source, path) } };
    this.found.constructs.push(construct);
  }

  private suspect(from: number, to: number, code: Fault["code"], path: PathShape): void {
    const details = { path: pathText(this.source, path) };
    this.found.suspects.push({ from, to, fault: { start: from, end: path.end, code, details } });
  }
}
