import { isLocatedError, read, type Warning } from "@demerara/syntax";
import type { Rule } from "eslint";
import { readerOptions } from "../parser/read-new-syntax.js";
import { isTypeScript } from "../parser/stock-parser.js";

export const noAssertionBeforeOperator: Rule.RuleModule = {
  meta: {
    type: "problem",
    docs: { description: "Disallow `a! in b`, which is what other formatters make of `a !in b`" },
    hasSuggestions: true,
    schema: [],
    messages: {
      doubtful: "{{message}}",
      negate: "Negate: write `!{{word}}`.",
      assert: "Assert: put the operand in parentheses.",
    },
  },

  create(context) {
    const { sourceCode, filename, languageOptions } = context;
    let warnings: Warning[] | undefined;
    return {
      BinaryExpression({ left, operator: word }) {
        if (word !== "in" && word !== "instanceof") return;
        const mark = left.range![1] - 1;
        if (sourceCode.text[mark] !== "!" || !isTypeScript(filename)) return;
        warnings ??= warningsOf(sourceCode.text, filename, languageOptions.sourceType);
        const warning = warnings.find(({ pos }) => pos === mark);
        if (!warning) return;

        const wordAt = warning.end.index - word.length;
        const between = sourceCode.text.slice(mark + 1, wordAt);
        const from = sourceCode.text.slice(0, mark).trimEnd().length;
        context.report({
          loc: { start: warning.loc, end: warning.end },
          messageId: "doubtful",
          data: { message: warning.message },
          suggest: [
            { messageId: "negate", data: { word }, fix: () => ({ range: [from, wordAt], text: `${between}!` }) },
            { messageId: "assert", fix: (fixer) => fixer.replaceText(left, `(${sourceCode.getText(left)})`) },
          ],
        });
      },
    };
  },
};

function warningsOf(source: string, filePath: string, sourceType: Rule.RuleContext["languageOptions"]["sourceType"]) {
  try {
    return read(source, { parserOptions: readerOptions(source, { filePath, sourceType }) }).warnings;
  } catch (error) {
    // ESLint's parser has read the file, so this is standard syntax that Babel lacks.
    if (isLocatedError(error)) return [];
    throw error;
  }
}
