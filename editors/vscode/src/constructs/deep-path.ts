import {
  bracesAfter,
  type Colouring,
  GAP,
  groups,
  NAME,
  pattern,
  type Rule,
  standard,
  STRING,
  WORD_END,
  WORD_START,
} from "../grammar/rule.js";

const KEY = "meta.object-literal.key";
const ACCESSOR = pattern`(?:(\?\.)|(?<!\.)(\.)(?!\.))`;
const OPERATOR = pattern`(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*/%&|^])=`;
const ENTRY_END = pattern`(?=[,}])`;

const NUMBER = pattern`(?>\.?\d[\w.]*(?:(?<=[eE])[-+]\d+)?)`;
const BRACKETS = pattern`(?<brackets>\[(?>${STRING}|[^\[\]]|\g<brackets>)*+\])`;

/** What follows a key only in a path, but for a step in brackets. */
const GOES_ON = pattern`(?:\?\.|(?<!\.)\.(?![.\d])|!|${OPERATOR}|${WORD_START}as\s+${NAME}${GAP}:)`;

const DELETE = pattern`${WORD_START}delete${WORD_END}(?=${GAP}[_$[:alnum:]"'\[])`;

const STARTS_PATH = [
  // `get [key]() {}` is standard.
  pattern`${WORD_START}(?!(?:get|set|async)${GAP}\[)(?:${NAME}|${NUMBER})${GAP}(?:${GOES_ON}|\[)`,
  pattern`${WORD_START}(?:get|set|async)${GAP}(?=${BRACKETS}${GAP}(?:${GOES_ON}|[:\[]))`,
  pattern`(?:${STRING})${GAP}(?:${GOES_ON}|\[)`,
  // A function that finds may take several lines, so brackets are a path's unless their line shows otherwise.
  pattern`(?=\[)(?!\g<brackets>${GAP}[:(<])`,
  // The first step was on an earlier line.
  GOES_ON,
].join("|");

const PARTS: Rule[] = [
  ...standard("comment"),
  {
    match: pattern`${ACCESSOR}\s*(${NAME})?`,
    captures: groups("punctuation.accessor.optional", "punctuation.accessor", KEY),
  },
  {
    match: pattern`(as)\s+(${NAME})(?=${GAP}(?::|$))`,
    captures: groups("keyword.control.as", "variable.other.constant"),
  },
  { name: KEY, match: NAME },
  ...standard("string", "numeric-literal", "array-literal"),
  {
    begin: `(${OPERATOR})`,
    beginCaptures: groups("keyword.operator.assignment.compound"),
    end: ENTRY_END,
    patterns: standard("expression"),
  },
  { name: "keyword.operator.logical", match: "!" },
  // The value, or the rest of a method whose computed name took several lines.
  { begin: "(?=[:(<])", end: ENTRY_END, patterns: standard("object-member") },
];

const entry = (begin: string): Rule => ({ name: "meta.object.member", begin, end: ENTRY_END, patterns: PARTS });

export const deepPath: Colouring = {
  // The dot is left to the editor's own grammar, whose rule for a call ends only right after its `)`.
  code: [bracesAfter(pattern`(?<=\.)(?<!\.\.)\s*`)],
  entries: [
    { ...entry(`(${DELETE})`), beginCaptures: groups("keyword.operator.expression.delete") },
    entry(`(?=${STARTS_PATH})`),
  ],
};
