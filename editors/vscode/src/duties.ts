// In a project on TypeScript 7, VS Code's own server still runs beside `demerara lsp`. So that nothing shows twice,
// each duty belongs to one of them. Those that depend on the checker's version are the language server's.
import type * as ts from "typescript";

/** What VS Code's own server says to each question that it leaves to the language server. */
export const SILENCES: { [Method in keyof ts.LanguageService]?: unknown } & Record<string, unknown> = {
  getSyntacticDiagnostics: [],
  getSemanticDiagnostics: [],
  getRegionSemanticDiagnostics: undefined,
  getSuggestionDiagnostics: [],
  getCodeFixesAtPosition: [],
  getQuickInfoAtPosition: undefined,
  getCompletionsAtPosition: undefined,
  getSignatureHelpItems: undefined,
  getDefinitionAtPosition: undefined,
  getDefinitionAndBoundSpan: undefined,
  getTypeDefinitionAtPosition: undefined,
  getImplementationAtPosition: undefined,
  findReferences: undefined,
  getDocumentHighlights: undefined,
  provideInlayHints: [],
  getEncodedSemanticClassifications: { spans: [], endOfLineState: 0 },
};

/** The language server's methods that VS Code keeps. A second formatter would have the user pick one. */
export const KEPT_BY_EDITOR: ReadonlySet<string> = new Set([
  "textDocument/formatting",
  "textDocument/rangeFormatting",
  "textDocument/onTypeFormatting",
  "textDocument/documentSymbol",
  "textDocument/foldingRange",
  "textDocument/selectionRange",
  "textDocument/linkedEditingRange",
  "textDocument/prepareCallHierarchy",
  "workspace/symbol",
  "workspace/willRenameFiles",
]);
