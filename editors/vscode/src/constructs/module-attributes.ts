import { type Colouring, GAP, groups, NAME, pattern, standard, STRING, WORD_START } from "../grammar/rule.js";

const KEY = pattern`(?:${NAME}|${STRING})${GAP}:`;

const ATTRIBUTES = [
  ...standard("comment", "string", "punctuation-comma"),
  { name: "meta.object-literal.key", match: NAME },
  { name: "punctuation.separator.key-value", match: ":" },
];

/** The editor's own grammar knows the two spellings that have braces. */
export const moduleAttributes: Colouring = {
  code: [
    {
      // A method may be named `with`, and have type parameters.
      begin: pattern`(?:(?<=["']|["'] )|${WORD_START}(?=with\s*<${GAP}${KEY}))(with)\s*(<)`,
      beginCaptures: groups("keyword.control.with", "punctuation.definition.block"),
      end: "(>)|(?=;)",
      endCaptures: groups("punctuation.definition.block"),
      patterns: ATTRIBUTES,
    },
    {
      begin: pattern`${WORD_START}(with)\s+(?=${GAP}${KEY})`,
      beginCaptures: groups("keyword.control.with"),
      end: pattern`(?<=["'])(?!${GAP}[,:])|(?=;)`,
      patterns: ATTRIBUTES,
    },
  ],
};
