import type { ParserOptions } from "@babel/parser";
import { Carrier } from "../carrier/carrier.js";
import { Lines } from "../carrier/lines.js";
import { relocate } from "../carrier/relocate.js";
import { lastAtMost } from "../carrier/search.js";
import type { TreeNode } from "../carrier/tree.js";
import type { Construct } from "../constructs/construct.js";
import { GRAMMARS } from "../constructs/index.js";
import { hiddenNegations } from "../constructs/negated-in.js";
import { type Dialect, dialectOf } from "../dialect.js";
import { locate, type LocatedError, moveError } from "../errors/located-error.js";
import type { Feature } from "../features.js";
import type { Revision } from "../scan/doubts.js";
import { explainFailure, tooDeep, turnedOff } from "./faults.js";
import { revive } from "./revive.js";
import { scan, type Scan } from "./scan.js";
import { type Parsed, tryParse } from "./trial.js";

export type StockParser = (text: string, options: ParserOptions) => unknown;

export interface ReadTree {
  tree: TreeNode;
  carrier: Carrier;
}

/** One set of guesses, and what the parser made of their carrier. */
type Trial = Parsed & { guesses: Scan; carrier: Carrier };

const NO_GUESSES: Scan = { tokens: [], constructs: [], suspects: [], doubts: [] };

/** How many doubts near an error are tried the other way. A parser that backtracks may report it early. */
const DOUBTS_BEFORE = 8;
const DOUBTS_AFTER = 2;
/** Doubts are revised until this many characters, or a few parses if that is more, are spent. It keeps time linear. */
const REVISION_BUDGET = 8_000_000;
const MIN_REVISIONS = 48;
/** After this many changes of mind, a file is taken to have a habit, and each is also tried on all later doubts. */
const HABIT = 3;

/** Searches for the guesses that the stock parser confirms, every one. */
export class Reader {
  private readonly dialect: Dialect;
  private readonly lines: Lines;
  private readonly revised = new Map<number, Revision>();
  private revisionsLeft: number;
  private changesOfMind = 0;

  /** `known` are constructs that a parse has already shown. With `scans` off, there are no others. */
  constructor(
    private readonly source: string,
    private readonly parse: StockParser,
    private readonly options: ParserOptions,
    private readonly features: readonly Feature[],
    private readonly known: Construct[],
    private readonly scans: boolean,
  ) {
    this.dialect = dialectOf(options);
    this.lines = new Lines(source, options);
    this.revisionsLeft = Math.max(MIN_REVISIONS, Math.floor(REVISION_BUDGET / Math.max(source.length, 20_000)));
  }

  read(): ReadTree {
    for (;;) {
      let trial = this.attempt();
      while (trial.error) trial = this.revise(trial) ?? this.recover(trial, trial.error);
      if (this.confirm(trial.carrier, trial.tree)) return { tree: trial.tree, carrier: trial.carrier };
    }
  }

  private attempt(): Trial {
    const { source, dialect } = this;
    const guesses = this.scans ? scan(source, dialect, this.revised) : NO_GUESSES;
    // With the feature off, TypeScript keeps its own reading of `a !in b`.
    const keepsAssertions = dialect.typescript && !this.features.includes("negatedIn");
    const guessed = guesses.constructs.filter(({ kind }) => kind !== "negation" || !keepsAssertions);
    const unclosed = GRAMMARS.flatMap(({ findUnclosed }) => findUnclosed?.(guesses.tokens, dialect) ?? []);
    const all = [...unclosed, ...guessed, ...this.known];
    const standing = all.filter(({ start }) => !this.revised.has(start));
    const carrier = new Carrier(source, [...new Map(standing.map((one) => [one.start, one])).values()]);
    return { guesses, carrier, ...this.parseCarrier(guesses, carrier, false) };
  }

  private parseCarrier(guesses: Scan, carrier: Carrier, errorRecovery: boolean): Parsed {
    try {
      return tryParse(() => this.parse(carrier.text, { ...this.options, errorRecovery }));
    } catch (error) {
      const fault = (error as Error).name === "RangeError" ? tooDeep(guesses) : undefined;
      throw fault ? locate(fault, this.lines) : error;
    }
  }

  private offsetOf({ pos, loc }: LocatedError, carrier: Carrier): number {
    // An error that Babel meets while it looks ahead has a line and a column, and `NaN` for its offset.
    return carrier.toSource(
      Number.isNaN(pos) ? new Lines(carrier.text, this.options).offsetAt(loc) : pos - this.lines.base,
    );
  }

  /** How far into the source the parser got. */
  private reach({ error, carrier }: Trial): number {
    return error ? this.offsetOf(error, carrier) : Infinity;
  }

  /** Looks for the one change of mind that lets the parser get furthest. */
  private revise(failed: Trial): Trial | undefined {
    let best: { trial: Trial; at?: number; revision: Revision } = { trial: failed, revision: "once" };
    const consider = (at: number, revision: Revision): void => {
      if (!best.trial.error) return;
      if (this.revisionsLeft-- <= 0) throw locate({ start: at, end: at + 1, code: "too-many-doubts" }, this.lines);
      this.revised.set(at, revision);
      const trial = this.attempt();
      this.revised.delete(at);
      if (this.reach(trial) > this.reach(best.trial)) best = { trial, at, revision };
    };

    for (const at of candidatesAt(this.reach(failed), failed)) if (!this.revised.has(at)) consider(at, "once");
    if (best.at === undefined) return undefined;
    if (++this.changesOfMind >= HABIT) consider(best.at, "onward");
    this.revised.set(best.at, best.revision);
    return best.trial;
  }

  /** Throws the best account of an error that no revision cures, unless the caller asked to read past errors. */
  private recover({ guesses, carrier }: Trial, error: LocatedError): Trial {
    const failedAt = this.offsetOf(error, carrier);
    const fault = explainFailure(carrier, error, failedAt, guesses.suspects, this.features);
    if (fault) throw locate(fault, this.lines);

    // In `{ ...rest, a.b: x } = value` the parser stops at the rest element, and the path is the real fault.
    const mayHidePath = error.reasonCode === "RestTrailingComma";
    const { tree } = this.options.errorRecovery || mayHidePath ? this.parseCarrier(guesses, carrier, true) : {};
    if (tree && this.options.errorRecovery) {
      for (const passed of tree.errors) moveError(passed, this.offsetOf(passed, carrier), this.lines);
      return { guesses, carrier, tree };
    }
    const inPattern = tree && revive(carrier, tree, this.lines).faults.find(({ code }) => code === "path-in-pattern");
    throw inPattern ? locate(inPattern, this.lines) : moveError(error, failedAt, this.lines);
  }

  /** Whether the tree bears out every guess and shows no construct that was missed. If not, the guesses are mended. */
  private confirm(carrier: Carrier, tree: TreeNode): boolean {
    const { source, lines } = this;
    const revival = revive(carrier, tree, lines);
    const { confirmed, faults } = revival;
    const wrong = carrier.constructs.filter((construct) => !confirmed.has(construct));
    for (const { start } of wrong) this.revised.set(start, "once");
    if (wrong.length > 0) return false;

    const missed = this.features.includes("negatedIn") ? hiddenNegations(source, tree, lines.base, this.dialect) : [];
    // One that was withdrawn and is still there cannot be a negation, and must not stay an assertion.
    const stray = missed.find(({ start }) => this.revised.has(start));
    if (stray)
      throw locate(
        { ...stray, code: "ambiguous-negation", details: { word: source.slice(stray.start + 1, stray.end) } },
        lines,
      );
    for (const construct of missed) this.known.push(construct);
    if (missed.length > 0) return false;

    for (const { kinds, check } of GRAMMARS) {
      if (check && carrier.constructs.some(({ kind }) => kinds.includes(kind))) check(tree.program, revival);
    }
    const fault = turnedOff(carrier.constructs, this.features) ?? faults.toSorted((a, b) => a.start - b.start)[0];
    if (fault) throw locate(fault, lines);
    if (tree.tokens) tree.tokens = this.userTokens(tree, carrier);
    return true;
  }

  /** Drops the tokens that only the carrier has. Comments are among Babel's tokens, and are in place already. */
  private userTokens({ tokens, comments }: TreeNode, carrier: Carrier): TreeNode[] {
    const placed = new Set(comments);
    relocate(
      tokens.filter((token: TreeNode) => !placed.has(token)),
      carrier,
      this.lines,
    );
    return tokens.filter((token: TreeNode, index: number) => token.start !== token.end || index === tokens.length - 1);
  }
}

/** The guesses that standard code can be taken for, with a carrier that then does not parse. */
const LOOK_ALIKES = new Set<Construct["kind"]>(["path", "condition"]);

/** The choices that may have caused an error at `offset`, the likeliest first. */
function candidatesAt(offset: number, { carrier: { constructs }, guesses: { doubts } }: Trial): number[] {
  const around = constructs.findLast(
    ({ kind, start, end }) => LOOK_ALIKES.has(kind) && start <= offset && offset <= end,
  );
  const next = lastAtMost(doubts, offset) + 1;
  const before = doubts.slice(Math.max(0, next - DOUBTS_BEFORE), next).reverse();
  return [...(around ? [around.start] : []), ...before, ...doubts.slice(next, next + DOUBTS_AFTER)];
}
