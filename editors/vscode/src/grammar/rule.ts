/** A TextMate rule. Its scope names lack the language's suffix, and `#name` is a rule of the editor's own grammar. */
export interface Rule {
  name?: string;
  include?: string;
  match?: string;
  begin?: string;
  end?: string;
  captures?: Captures;
  beginCaptures?: Captures;
  endCaptures?: Captures;
  applyEndPatternLast?: boolean;
  patterns?: Rule[];
}

export type Captures = Record<number, { name: string }>;

/** A construct's rules, by the place where they may begin. */
export interface Colouring {
  /** Anywhere but in a comment, a string or the text of JSX. */
  code?: Rule[];
  /** Between the entries of an object, a record or an update. */
  entries?: Rule[];
}

/** The source of an Oniguruma pattern. */
export const pattern = String.raw;

export const NAME = pattern`[_$[:alpha:]][_$[:alnum:]]*+`;
export const WORD_START = pattern`(?<![_$[:alnum:]#.])`;
export const WORD_END = pattern`(?![_$[:alnum:]])`;
export const STRING = pattern`"(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'`;
/** White space and comments, within the line. A rule never sees further. */
export const GAP = pattern`(?>\s|/\*.*?\*/)*+`;

/** Names the groups of a pattern, from the first. */
export function groups(...names: string[]): Captures {
  return Object.fromEntries(names.map((name, index) => [index + 1, { name }]));
}

export function standard(...names: string[]): Rule[] {
  return names.map((name) => ({ include: `#${name}` }));
}

/** Braces that hold an object's entries, after a mark whose groups have the scopes `names`. */
export function bracesAfter(mark: string, ...names: string[]): Rule {
  return {
    name: "meta.objectliteral",
    begin: pattern`${mark}(\{)`,
    beginCaptures: groups(...names, "punctuation.definition.block"),
    end: pattern`(\})`,
    endCaptures: groups("punctuation.definition.block"),
    patterns: standard("object-member"),
  };
}
