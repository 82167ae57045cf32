import type { Token } from "../../scan/token.js";
import { type Edit, type Fault, insert, type PathConstruct, replace, type Span } from "../construct.js";
import type { Search } from "../grammar.js";
import { type EntryStart, entryStarts, opensUpdate } from "./entry-starts.js";
import { assignmentAt, namesOldValue } from "./operators.js";
import { carryPath, pathAt, type PathShape, pathText } from "./shape.js";

/** What follows a path that was written as a shorthand or a method. */
const ENTRY_ENDS = new Set([",", "}", "(", ";"]);
/** The words that can come before a `[ … ]` that has a type. */
const BEFORE_ANNOTATED = new Set(
  "abstract accessor const declare let override private protected proto public readonly static var".split(" "),
);

/** Guesses the entries that have a path. Each method that gives a boolean says whether the entry was of its kind. */
export class EntryFinder {
  /** The `.{` of each merge, which is no update of the expression before it. */
  readonly mergeDots = new Set<Token>();
  private readonly tokens: Token[];

  constructor(private readonly search: Search) {
    this.tokens = search.tokens;
  }

  run(): this {
    for (const entry of entryStarts(this.tokens)) {
      const path = pathAt(this.tokens, entry.index, this.search.dialect);
      if (!path || this.set(entry, path) || this.merge(entry, path) || this.oldValue(entry, path)) continue;
      if (!this.compound(entry, path) && !this.deletion(entry)) this.unfinished(entry, path);
    }
    return this;
  }

  private set(entry: EntryStart, path: PathShape): boolean {
    if (this.tokens[path.next]?.text !== ":" || path.steps.length === 1) return false;
    if (!this.isAnnotation(entry, path)) this.carry("path", path, [insert(path.end, "]")]);
    return true;
  }

  private merge({ brace, hasBase }: EntryStart, path: PathShape): boolean {
    const { tokens } = this;
    if (!opensUpdate(tokens, path.next)) return false;
    const dot = tokens[path.next]!;
    const opener = tokens[path.next + 1]!;
    const after = tokens[opener.partner + 1];
    if (opener.partner < 0 || (after?.text !== "," && after?.text !== "}")) {
      if (hasBase && opener.partner >= 0) this.suspect(path.start, dot.start, "malformed-merge", path, after);
      return true;
    }
    // In a block, the same text is an update.
    if (hasBase || this.search.doubts.decide(opener.start, "merge", brace.role === "object")) {
      this.mergeDots.add(dot);
      this.carry("merge", path, [replace(dot, "]:")], dot);
    }
    return true;
  }

  private oldValue(entry: EntryStart, path: PathShape): boolean {
    const keyword = this.tokens[path.next];
    // `delete as` removes a key of that name.
    const isDeletion = this.tokens[entry.index]!.text === "delete" && !namesOldValue(this.tokens, path.next);
    if (keyword?.text !== "as" || isDeletion) return false;
    const name = this.tokens[path.next + 1];
    if (!namesOldValue(this.tokens, path.next)) {
      if (entry.hasBase) this.suspect(path.start, keyword.end, "old-value-name", path, name);
    } else if (this.needsBase(entry, path, keyword)) {
      this.carry("oldValue", path, [replace(keyword, "in"), insert(name!.end, "]")], keyword);
      this.suspect(name!.start, name!.end, "old-value-name", path, name);
    }
    return true;
  }

  private compound(entry: EntryStart, path: PathShape): boolean {
    const operator = assignmentAt(this.tokens, path.next);
    if (!operator) return false;
    if (operator.text !== "=") {
      if (this.needsBase(entry, path, operator)) this.carry("compound", path, [replace(operator, "]:")], operator);
    } else if (entry.hasBase || entry.brace.text === "#{" || (entry.brace.role === "object" && path.steps.length > 1)) {
      this.suspect(path.start, operator.start, "path-assignment", path, operator);
    }
    return true;
  }

  /** Whether the entry has the old value that it reads. */
  private needsBase({ brace, hasBase }: EntryStart, path: PathShape, operator: Span): boolean {
    if (!hasBase && brace.role === "object") this.suspect(path.start, operator.end, "old-value-without-spread", path);
    return hasBase;
  }

  private deletion({ index, brace, hasBase }: EntryStart): boolean {
    const keyword = this.tokens[index]!;
    const path = keyword.text === "delete" ? pathAt(this.tokens, index + 1, this.search.dialect) : undefined;
    if (!path) return false;
    const next = this.tokens[path.next];
    if (next?.text !== "," && next?.text !== "}") {
      if (hasBase) this.suspect(keyword.start, path.start, "malformed-delete", path, next);
      return hasBase;
    }
    if (hasBase) this.carry("delete", path, [insert(path.end, "]:0")], undefined, replace(keyword, path.opening));
    else if (brace.role === "object") this.suspect(keyword.start, path.start, "delete-without-spread", path);
    return true;
  }

  private unfinished({ brace, hasBase }: EntryStart, path: PathShape): void {
    const next = this.tokens[path.next];
    // `a!.b` is what one tries where `a` may be undefined, also outside TypeScript.
    const isAsserted = next?.text === "!" || path.end > path.steps[0]!.end;
    if (path.steps.length === 1 && !isAsserted) return;
    const to = Math.max(path.steps[0]!.end, (path.steps[1] ?? next ?? path).start);
    if (!next || next.startsLine || ENTRY_ENDS.has(next.text)) {
      if (brace.role === "object" || hasBase) this.suspect(path.start, to, "path-without-value", path);
    } else if (hasBase || brace.text === "#{") {
      this.suspect(path.start, to, "malformed-path", path, next);
    }
  }

  /**
   * Whether `word [ … ]:` is a declaration or a member with a type, as `const [a]: T` and `static [k]: T` are. In a
   * type literal only a mapped type must be known here: the other carriers parse, and are withdrawn.
   */
  private isAnnotation({ index, brace, hasBase }: EntryStart, path: PathShape): boolean {
    const { tokens, dialect, doubts } = this.search;
    const word = tokens[index]!.text;
    if (!dialect.typed || tokens[index + 1]!.text !== "[" || !BEFORE_ANNOTATED.has(word)) return false;
    const isMappedType = tokens[index - 1] === brace && word === "readonly" && tokens[index + 3]?.text === "in";
    const isPossible = !hasBase && (brace.role === "block" || isMappedType);
    return isPossible && doubts.decide(path.steps[1]!.start, word, true);
  }

  private carry(
    kind: PathConstruct["kind"],
    path: PathShape,
    closing: Edit[],
    operator?: Span,
    opening = insert(path.start, path.opening),
  ): void {
    const construct = carryPath(kind, path, opening, ...closing);
    if (operator) construct.operator = { start: operator.start, end: operator.end };
    if (path.fault) construct.fault = { ...path.fault, details: { path: pathText(this.search.source, path) } };
    this.search.found.constructs.push(construct);
  }

  /** The error points at `culprit`, or else at the entry. */
  private suspect(from: number, to: number, code: Fault["code"], path: PathShape, culprit?: Span): void {
    const { start, end } = culprit ?? { start: from, end: path.end };
    const details = { path: pathText(this.search.source, path) };
    this.search.found.suspects.push({ from, to, fault: { start, end, code, details } });
  }
}
