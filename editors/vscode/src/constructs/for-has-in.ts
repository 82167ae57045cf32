import { type Colouring, GAP, pattern, WORD_END } from "../grammar/rule.js";

/** After one of these, `has` is a variable's name. */
const KEYWORDS =
  "await case const default delete do else in instanceof let new of readonly return throw typeof using var void yield";
const AFTER_KEYWORD = KEYWORDS.split(" ").map((word) => pattern`\b${word} `);

export const forHasIn: Colouring = {
  code: [
    {
      name: "keyword.operator.expression.has",
      match: pattern`(?<=[_$[:alnum:]\]}] )(?<!${AFTER_KEYWORD.join("|")})has(?=${WORD_END}${GAP}in${WORD_END})`,
    },
  ],
};
