import type { ESLint, Linter } from "eslint";
import { findCodePaths } from "./parser/forks.js";
import { extendParser, parser } from "./parser/parser.js";
import { javascript } from "./parser/stock-parser.js";

/**
 * A later config that sets a parser, as each of typescript-eslint's does, replaces Demerara's. A language outlives
 * that, and sees the merged options. So this is ESLint's JavaScript, with whichever parser has won extended.
 */
export const languagePlugin: ESLint.Plugin = {
  // A rule that declares the language `js/js` accepts this one under that namespace.
  meta: { namespace: "js" },
  languages: {
    js: {
      ...javascript,
      createSourceCode(...args) {
        const sourceCode = javascript.createSourceCode(...args);
        findCodePaths(sourceCode);
        return sourceCode;
      },
      normalizeLanguageOptions(given: Linter.LanguageOptions) {
        const options = javascript.normalizeLanguageOptions!(given) as Linter.LanguageOptions;
        return options.parser === parser ? options : { ...options, parser: extendParser(options.parser!) };
      },
    },
  },
};
