import { parse, type ParserOptions } from "@babel/parser";
import type { File } from "@babel/types";
import { Carrier, type Edit, isLocatedError } from "@demerara/syntax";
import { IDENTIFIER_EXPECTED, type Problem } from "./problems.js";

/** What may be missing. Closers come first, and win a tie, so that an open end is closed and not drawn out. */
const MISSING = ["}", ")", "]", " _", ",", ": _", "{}", "</>"];
/** The search ends after this many characters are parsed, or a few parses if that is more. */
const BUDGET = 4_000_000;
const FEWEST_PARSES = 40;
const MOST_PARSES = 400;

type Mend = Edit & { problem: Problem };

/** A draft carrier with the further edits that make it parse. */
export class MendedCarrier extends Carrier {
  override readonly text: string;

  /** Each of the `mends` is in the offsets of the text that those before it have left. */
  constructor(
    private readonly draft: Carrier,
    readonly mends: readonly Mend[] = [],
  ) {
    super(draft.source, draft.constructs);
    this.text = mends.reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), draft.text);
  }

  with(mend: Mend): MendedCarrier {
    return new MendedCarrier(this.draft, [...this.mends, mend]);
  }

  /** The mends move the edits, and a half-typed file is not worth the search. */
  override touchesEdit(): boolean {
    return true;
  }

  override toSource(offset: number): number {
    const undo = (at: number, { start, end, text }: Edit) =>
      at <= start ? at : Math.max(start, at - text.length + end - start);
    return this.draft.toSource(this.mends.reduceRight(undo, offset));
  }
}

interface Attempt {
  carrier: MendedCarrier;
  tree?: File;
  /** How much of the text lies past the error. */
  unread: number;
}

/**
 * Babel gives no tree for a file that is half typed. So at each error this takes the small edit that lets the parser
 * get furthest. The edits serve only to find the constructs: TypeScript sees the user's text.
 */
export function mend(draft: Carrier, options: ParserOptions): Omit<Attempt, "unread"> {
  let parsesLeft = Math.min(MOST_PARSES, Math.max(FEWEST_PARSES, BUDGET / draft.text.length));
  let best = attempt(new MendedCarrier(draft), options);
  while (!best.tree && parsesLeft > 0) {
    const failed = best;
    let accepted: Attempt | undefined;
    for (const candidate of mendsFor(failed)) {
      parsesLeft--;
      const next = attempt(failed.carrier.with(candidate), options);
      if (next.tree) return next;
      // An error inside the edit leaves more unread than before.
      if (next.unread <= failed.unread && next.unread < (accepted?.unread ?? Infinity)) accepted = next;
    }
    if (!accepted) break;
    best = accepted;
  }
  return best;
}

function attempt(carrier: MendedCarrier, options: ParserOptions): Attempt {
  try {
    return { carrier, tree: parse(carrier.text, options), unread: 0 };
  } catch (error) {
    if (!isLocatedError(error)) throw error;
    // An error that Babel meets while it looks ahead has `NaN` for its offset.
    return { carrier, unread: carrier.text.length - (error.pos || 0) };
  }
}

function mendsFor({ carrier, unread }: Attempt): Mend[] {
  const { text } = carrier;
  const at = text.length - unread;
  const token = /^(?:[\w$]+|\S?)/.exec(text.slice(at))![0];
  const place = { start: carrier.toSource(at), end: carrier.toSource(at + token.length) };

  // What is missing belongs to the token before, unless a comment would swallow it there.
  const before = text.slice(0, at).trimEnd();
  const gap = before.includes("//", before.lastIndexOf("\n")) ? at : before.length;
  const insertions = MISSING.map((missing) => ({
    start: gap,
    end: gap,
    text: missing,
    problem: { ...place, ...expected(missing, before) },
  }));

  const problem = { ...place, code: 1012, message: "Unexpected token." };
  return token ? [...insertions, { start: at, end: at + token.length, text: " ", problem }] : insertions;
}

/** In TypeScript's words. */
function expected(missing: string, before: string): Pick<Problem, "code" | "message"> {
  if (missing !== " _") return { code: 1005, message: `'${missing === "</>" ? "</" : missing[0]}' expected.` };
  return /(?<!\.)\.$/.test(before.slice(-2)) ? IDENTIFIER_EXPECTED : { code: 1109, message: "Expression expected." };
}
