import type { ClientCapabilities, ServerCapabilities } from "vscode-languageserver-protocol/node";

/** What TypeScript offers and features/ can map. Anything else would show the translation's positions. */
const MAPPED: Array<keyof ServerCapabilities> = [
  "callHierarchyProvider",
  "codeActionProvider",
  "completionProvider",
  "definitionProvider",
  "diagnosticProvider",
  "documentFormattingProvider",
  "documentHighlightProvider",
  "documentOnTypeFormattingProvider",
  "documentRangeFormattingProvider",
  "documentSymbolProvider",
  "foldingRangeProvider",
  "hoverProvider",
  "implementationProvider",
  "inlayHintProvider",
  "linkedEditingRangeProvider",
  "positionEncoding",
  "referencesProvider",
  "renameProvider",
  "selectionRangeProvider",
  "semanticTokensProvider",
  "signatureHelpProvider",
  "textDocumentSync",
  "typeDefinitionProvider",
  "workspace",
  "workspaceSymbolProvider",
];

export function serverCapabilities(offered: ServerCapabilities): ServerCapabilities {
  return Object.fromEntries(MAPPED.map((name) => [name, offered[name]]));
}

/** Mappings count in UTF-16, which every client must know. */
export function clientCapabilities(offered: ClientCapabilities): ClientCapabilities {
  return { ...offered, general: { ...offered.general, positionEncodings: ["utf-16"] } };
}
