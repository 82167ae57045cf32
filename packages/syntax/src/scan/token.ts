/** What a `{` opens, as far as the tokens before it tell. */
export type BraceRole = "object" | "block" | "switch";

export interface Token {
  kind: "name" | "private" | "string" | "number" | "punctuator" | "regexp";
  /** The text of a name or a punctuator, and `""` for the rest. `${` opens a hole in a template or in JSX. */
  text: string;
  start: number;
  end: number;
  startsLine: boolean;
  /** For an opening bracket, the index of the token that closes it. Else, or if none does, -1. */
  partner: number;
  role: BraceRole | undefined;
}

/** The index after the token at `index`, or after the whole group if it opens one. */
export function skipGroup(tokens: Token[], index: number): number {
  return Math.max(index, tokens[index]!.partner) + 1;
}
