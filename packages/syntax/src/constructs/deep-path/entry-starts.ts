import { skipGroup, type Token } from "../../scan/token.js";

/** The place where an entry starts, if its braces are a literal's or an update's. */
export interface EntryStart {
  index: number;
  brace: Token;
  /** Whether there is a value to change: a spread comes before it, or the braces are an update's. No block has either. */
  hasBase: boolean;
}

/** Each token after a `{` or one of its commas, but for a spread. Blocks and types are not told from objects here. */
export function entryStarts(tokens: Token[]): EntryStart[] {
  const starts: EntryStart[] = [];
  tokens.forEach((brace, opener) => {
    // Directly in a switch, `case x, a.b:` has the shape of a path, and nothing is one.
    if (brace.role !== "object" && brace.role !== "block") return;
    const end = brace.partner < 0 ? tokens.length : brace.partner;
    let hasBase = opensUpdate(tokens, opener - 1);
    let startsEntry = true;
    for (let index = opener + 1; index < end; index = skipGroup(tokens, index)) {
      const { text, role, partner } = tokens[index]!;
      // The rest of the file belongs to a brace that is never closed.
      if (role && partner < 0) return;
      if (startsEntry && text === "...") hasBase = true;
      else if (startsEntry) starts.push({ index, brace, hasBase });
      startsEntry = text === ",";
    }
  });
  return starts;
}

export function isDot(token: Token | undefined): boolean {
  return token?.text === "." || token?.text === "?.";
}

/** Whether `.{` or `?.{` starts at `index`. */
export function opensUpdate(tokens: Token[], index: number): boolean {
  return isDot(tokens[index]) && tokens[index + 1]?.text === "{";
}
