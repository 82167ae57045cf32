import { type Colouring, groups, pattern, type Rule, standard, WORD_END } from "../grammar/rule.js";

// A lookbehind leaves the keyword and the parentheses to the editor's own grammar. Each choice must have a fixed length.
const HEADS = ["if", "while"].flatMap((word) => ["", " ", "  "].map((space) => pattern`\b${word}${space}\(`));
const AFTER_HEAD = pattern`(?<=${HEADS.join("|")})`;

const CONDITION_END = pattern`(?=\))`;

function declaration(start: string, keyword: string, ...declarators: string[]): Rule {
  return {
    begin: pattern`${start}\s*(/\*.*?\*/\s*)?${keyword}`,
    beginCaptures: groups("comment.block", "storage.type"),
    end: CONDITION_END,
    patterns: [
      ...standard("comment", "variable-initializer"),
      { begin: "(?=;)", end: CONDITION_END, patterns: standard("punctuation-semicolon", "expression") },
      // A value that goes on over a line break.
      { begin: pattern`^(?=\s*[-+*%&|^?:.<>])`, end: "(?=[,;)])", patterns: standard("expression") },
      ...standard(...declarators, "expression"),
    ],
  };
}

const declarationsAfter = (start: string): Rule[] => [
  declaration(start, pattern`(const)${WORD_END}\s*`, "destructuring-const", "var-single-const"),
  // `let` may also be a variable's name.
  declaration(
    start,
    pattern`(let)${WORD_END}\s*+(?=[\[{]|(?!in(?:stanceof)?${WORD_END})[_$[:alpha:]])`,
    "destructuring-variable",
    "var-single-variable",
  ),
];

export const conditionDeclarations: Colouring = {
  code: [
    ...declarationsAfter(AFTER_HEAD),
    {
      // Where the line ends first, this waits for the condition's first token, and ends there if that is standard.
      begin: pattern`${AFTER_HEAD}(?:\s*\n|\s+(?=//))`,
      end: pattern`(?=\S)`,
      applyEndPatternLast: true,
      patterns: [...standard("comment"), ...declarationsAfter("")],
    },
  ],
};
