import type { Token } from "../../scan/token.js";
import type { Span } from "../construct.js";
import { opensUpdate } from "./entry-starts.js";

const ASSIGNMENT = /^(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])?=$/;
const LONGEST = ">>>=".length;

/** The assignment operator that starts at `index`. The tokenizer gives most of them in pieces. */
export function assignmentAt(tokens: Token[], index: number): (Span & { text: string }) | undefined {
  const start = tokens[index]?.start ?? 0;
  let text = "";
  for (let at = index; text.length < LONGEST && !text.endsWith("="); at++) {
    const token = tokens[at];
    if (token?.kind !== "punctuator" || token.start !== start + text.length) return undefined;
    text += token.text;
    if (text.endsWith("=") && tokens[at + 1]?.text === "=" && tokens[at + 1]!.start === token.end) return undefined;
  }
  return ASSIGNMENT.test(text) ? { start, end: start + text.length, text } : undefined;
}

/** Whether `as name:` starts at `index`. */
export function namesOldValue(tokens: Token[], index: number): boolean {
  return tokens[index]?.text === "as" && tokens[index + 1]?.kind === "name" && tokens[index + 2]?.text === ":";
}

/** Whether the tokens at `index` make a whole entry of the path before them, with no `:` right after it. */
export function continuesEntry(tokens: Token[], index: number): boolean {
  return opensUpdate(tokens, index) || namesOldValue(tokens, index) || assignmentAt(tokens, index) !== undefined;
}
