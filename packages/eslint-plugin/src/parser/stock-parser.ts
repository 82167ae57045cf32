import { ESLint, type Linter, type Scope, type SourceCode } from "eslint";
import { analyze } from "eslint-scope";
import { getKeys, KEYS } from "eslint-visitor-keys";
import type * as ES from "estree";
import type { TreeNode } from "./tree.js";

export interface ParserOptions extends Linter.ParserOptions {
  filePath?: string;
  /** The parser that reads standard code, where it is neither of the usual two. */
  parser?: Linter.Parser;
}

export interface ParseResult {
  ast: TreeNode;
  scopeManager?: Scope.ScopeManager;
  visitorKeys?: SourceCode.VisitorKeys;
  services?: { esTreeNodeToTSNodeMap?: WeakMap<object, unknown> };
}

/** ESLint's own JavaScript language. */
export const javascript = ESLint.defaultConfig[0]!.plugins!["@"]!.languages!.js!;

export function isTypeScript(file: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(file);
}

export function wantsTypes({ project, projectService, programs }: ParserOptions): boolean {
  return Boolean(project || projectService || programs);
}

export function defaultStockParser(options: ParserOptions): Linter.Parser {
  if (options.parser) return options.parser;
  const needsTypeScript = isTypeScript(options.filePath ?? "") || wantsTypes(options);
  if (!needsTypeScript) return javascript.defaultLanguageOptions!.parser as Linter.Parser;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads TypeScript, which is slow
  return require("@typescript-eslint/parser");
}

export function runParser(parser: Linter.Parser, text: string, options: ParserOptions): ParseResult {
  const result =
    "parseForESLint" in parser ? parser.parseForESLint(text, options) : { ast: parser.parse(text, options) };
  return result as ParseResult;
}

/** The scopes that ESLint would find, for a parser that brings none. */
export function analyzeScopes({ ast, visitorKeys }: ParseResult, options: ParserOptions): Scope.ScopeManager {
  const { ecmaFeatures = {}, ecmaVersion, sourceType } = options;
  return analyze(ast as unknown as ES.Program, {
    ignoreEval: true,
    nodejsScope: ecmaFeatures.globalReturn,
    impliedStrict: ecmaFeatures.impliedStrict,
    jsx: ecmaFeatures.jsx,
    ecmaVersion: typeof ecmaVersion === "number" ? ecmaVersion : 6,
    sourceType,
    childVisitorKeys: visitorKeys ?? KEYS,
    fallback: (node) => [...getKeys(node)],
  }) as Scope.ScopeManager;
}
