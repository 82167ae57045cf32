import { type Colouring, pattern, WORD_END } from "../grammar/rule.js";

/**
 * The `!` takes the colour of its word, which is left to the editor's own grammar. So is a `!` right after
 * a `)`, where that grammar's rule for a call must end.
 */
export const negatedIn: Colouring = {
  code: ["in", "instanceof"].map((word) => ({
    name: `keyword.operator.expression.${word}`,
    match: pattern`(?<!\))!(?=${word}${WORD_END})`,
  })),
};
