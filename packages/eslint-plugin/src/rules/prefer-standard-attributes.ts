import type { AST, Rule } from "eslint";
import type * as ES from "estree";
import { writtenKey } from "./keys.js";

type Declaration = ES.ImportDeclaration | ES.ExportNamedDeclaration | ES.ExportAllDeclaration;

export const preferStandardAttributes: Rule.RuleModule = {
  meta: {
    type: "suggestion",
    docs: { description: "Prefer the standard spelling of module attributes, `with { … }`" },
    fixable: "code",
    schema: [],
    messages: { prefer: "Write module attributes as `with { … }`." },
  },

  create(context) {
    const { sourceCode } = context;

    function checkDeclaration(node: Declaration) {
      const tokens = node.source ? sourceCode.getTokens(node).filter(isAfter(node.source)) : [];
      const [keyword, first] = tokens;
      const last = tokens.findLast((token) => token.value !== ";");
      if (!keyword || !first || !last || (keyword.value === "with" && first.value === "{")) return;
      context.report({
        loc: { start: keyword.loc.start, end: last.loc.end },
        messageId: "prefer",
        fix(fixer) {
          if (keyword.value === "assert") return fixer.replaceText(keyword, "with");
          const space = (left: number) => (/\s/.test(sourceCode.text[left]!) ? "" : " ");
          const open = `${space(first.range[0] - 1)}{`;
          if (first.value !== "<")
            return [fixer.insertTextBefore(first, `${open} `), fixer.insertTextAfter(last, " }")];
          return [
            fixer.replaceText(first, open + space(first.range[1])),
            fixer.replaceText(last, `${space(last.range[0] - 1)}}`),
          ];
        },
      });
    }

    function checkCall({ options }: ES.ImportExpression) {
      if (options?.type !== "ObjectExpression") return;
      const properties = options.properties.filter((entry) => entry.type === "Property");
      const old = properties.find((property) => writtenKey(property) === "assert");
      // Beside `with`, `assert` is there for older hosts. A spread may hide a `with`.
      if (!old || properties.length < options.properties.length) return;
      if (properties.some((property) => writtenKey(property) === "with")) return;
      const key = old.shorthand ? "with: assert" : old.computed ? '"with"' : "with";
      context.report({ node: old.key, messageId: "prefer", fix: (fixer) => fixer.replaceText(old.key, key) });
    }

    return {
      ImportDeclaration: checkDeclaration,
      ExportNamedDeclaration: checkDeclaration,
      ExportAllDeclaration: checkDeclaration,
      ImportExpression: checkCall,
    };
  },
};

function isAfter(node: ES.Node): (token: AST.Token) => boolean {
  return (token) => token.range[0] >= node.range![1];
}
