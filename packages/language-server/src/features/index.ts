import { incomingCalls, outgoingCalls, prepareCallHierarchy } from "./call-hierarchy.js";
import { completion, resolveCompletion } from "./completion.js";
import { definition } from "./definition.js";
import { diagnostics } from "./diagnostics.js";
import { codeActions, willRenameFiles } from "./edits.js";
import type { Feature } from "./feature.js";
import { formatting } from "./formatting.js";
import { hover, inlayHints, signatureHelp } from "./hints.js";
import { documentSymbols, foldingRanges, linkedEditingRanges, selectionRanges, workspaceSymbols } from "./outline.js";
import { highlights, prepareRename, references, rename } from "./references.js";
import { semanticTokens } from "./semantic-tokens.js";

/** Those for which TypeScript may load other projects. */
const SEARCHES: Record<string, Feature> = {
  "callHierarchy/incomingCalls": incomingCalls,
  "textDocument/implementation": definition,
  "textDocument/references": references,
  "textDocument/rename": rename,
  "workspace/symbol": workspaceSymbols,
  "workspace/willRenameFiles": willRenameFiles,
};

export const PROJECT_WIDE: ReadonlySet<string> = new Set(Object.keys(SEARCHES));

export const FEATURES: Record<string, Feature> = {
  ...SEARCHES,
  "callHierarchy/outgoingCalls": outgoingCalls,
  "completionItem/resolve": resolveCompletion,
  "textDocument/codeAction": codeActions,
  "textDocument/completion": completion,
  "textDocument/definition": definition,
  "textDocument/diagnostic": diagnostics,
  "textDocument/documentHighlight": highlights,
  "textDocument/documentSymbol": documentSymbols,
  "textDocument/foldingRange": foldingRanges,
  "textDocument/formatting": formatting,
  "textDocument/hover": hover,
  "textDocument/inlayHint": inlayHints,
  "textDocument/linkedEditingRange": linkedEditingRanges,
  "textDocument/onTypeFormatting": formatting,
  "textDocument/prepareCallHierarchy": prepareCallHierarchy,
  "textDocument/prepareRename": prepareRename,
  "textDocument/rangeFormatting": formatting,
  "textDocument/selectionRange": selectionRanges,
  "textDocument/semanticTokens/full": semanticTokens,
  "textDocument/semanticTokens/range": semanticTokens,
  "textDocument/signatureHelp": signatureHelp,
  "textDocument/typeDefinition": definition,
};
