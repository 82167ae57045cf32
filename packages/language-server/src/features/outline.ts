import {
  isFoldingRangesEnabled,
  isLinkedEditingEnabled,
  isSelectionRangesEnabled,
  isSymbolsEnabled,
} from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Document } from "../documents/document.js";
import type { Documents } from "../documents/documents.js";
import { askAt, type Context, distinct } from "./feature.js";

type Symbols = lsp.DocumentSymbol[] | lsp.SymbolInformation[];

export async function documentSymbols(params: lsp.DocumentSymbolParams, { documents, ask }: Context): Promise<Symbols> {
  const symbols = (await ask<Symbols>(params)) ?? [];
  const document = documents.get(params.textDocument.uri);
  if (!document) return symbols;
  const isFlat = symbols.some((symbol) => "location" in symbol);
  return isFlat
    ? flatSymbols(documents, symbols as lsp.SymbolInformation[])
    : nestedSymbols(document, symbols as lsp.DocumentSymbol[]);
}

export async function workspaceSymbols(
  params: lsp.WorkspaceSymbolParams,
  { documents, ask }: Context,
): Promise<Symbols> {
  return flatSymbols(documents, (await ask<lsp.SymbolInformation[]>(params)) ?? []);
}

function flatSymbols(documents: Documents, symbols: lsp.SymbolInformation[]): lsp.SymbolInformation[] {
  return symbols.flatMap((symbol) =>
    documents.located(symbol.location, isSymbolsEnabled).map((location) => ({ ...symbol, location })),
  );
}

/** The children of a symbol that no user wrote take its place. */
function nestedSymbols(document: Document, symbols: lsp.DocumentSymbol[]): lsp.DocumentSymbol[] {
  return symbols.flatMap((symbol) => {
    const children = nestedSymbols(document, symbol.children ?? []);
    const selectionRange = document.sourceRange(symbol.selectionRange, isSymbolsEnabled);
    if (!selectionRange) return children;
    const range = document.sourceRange(symbol.range, isSymbolsEnabled);
    return {
      ...symbol,
      selectionRange,
      range: range && holds(document, range, selectionRange) ? range : selectionRange,
      children,
    };
  });
}

function holds({ source }: Document, outer: lsp.Range, inner: lsp.Range): boolean {
  return (
    source.offsetAt(outer.start) <= source.offsetAt(inner.start) &&
    source.offsetAt(inner.end) <= source.offsetAt(outer.end)
  );
}

export async function foldingRanges(
  params: lsp.FoldingRangeParams,
  { documents, ask }: Context,
): Promise<lsp.FoldingRange[]> {
  const folds = (await ask<lsp.FoldingRange[]>(params)) ?? [];
  const document = documents.get(params.textDocument.uri);
  if (!document) return folds;
  const mapped = folds.flatMap(({ kind, ...fold }) => {
    const [startLine, endLine] = [sourceLine(document, fold.startLine), sourceLine(document, fold.endLine)];
    return startLine !== undefined && endLine !== undefined && startLine < endLine ? { kind, startLine, endLine } : [];
  });
  return distinct(mapped);
}

/** The line of the last character on `line` that the user wrote. */
function sourceLine(document: Document, line: number): number | undefined {
  const text = document.generated.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
  for (let character = text.trimEnd().length; character >= 0; character--) {
    const found = document.sourcePosition({ line, character }, isFoldingRangesEnabled);
    if (found) return found.line;
  }
  return undefined;
}

export async function selectionRanges(
  params: lsp.SelectionRangeParams,
  { documents, ask }: Context,
): Promise<lsp.SelectionRange[] | null> {
  const document = documents.get(params.textDocument.uri);
  if (!document) return ask(params);
  const positions = params.positions.map(
    (position) => document.generatedPositions(position, isSelectionRangesEnabled)[0] ?? position,
  );
  const found = (await ask<lsp.SelectionRange[]>({ ...params, positions })) ?? [];
  return params.positions.map((position, index) =>
    widening(document, { start: position, end: position }, found[index]),
  );
}

/** A chain from `range` outwards, in which each holds the one before. */
function widening(document: Document, range: lsp.Range, wider: lsp.SelectionRange | undefined): lsp.SelectionRange {
  for (; wider; wider = wider.parent) {
    const next = document.sourceRange(wider.range, isSelectionRangesEnabled);
    if (next && holds(document, next, range) && !holds(document, range, next))
      return { range, parent: widening(document, next, wider.parent) };
  }
  return { range };
}

export async function linkedEditingRanges(
  params: lsp.LinkedEditingRangeParams,
  context: Context,
): Promise<lsp.LinkedEditingRanges | null> {
  const found = await askAt<lsp.LinkedEditingRanges>(params, context, isLinkedEditingEnabled);
  const { uri } = params.textDocument;
  return (
    found && {
      ...found,
      ranges: found.ranges.flatMap((range) => context.documents.sourceRange(uri, range, isLinkedEditingEnabled) ?? []),
    }
  );
}
