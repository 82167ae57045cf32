import { isHighlightEnabled, isReferencesEnabled, isRenameEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Filter } from "../documents/document.js";
import { normalized } from "../documents/uris.js";
import { askAt, type Context, distinct } from "./feature.js";

export async function references(params: lsp.ReferenceParams, context: Context): Promise<lsp.Location[]> {
  return search(
    params,
    context,
    isReferencesEnabled,
    async (place) => (await context.ask<lsp.Location[]>(place)) ?? [],
  );
}

export async function highlights(
  params: lsp.DocumentHighlightParams,
  context: Context,
): Promise<lsp.DocumentHighlight[]> {
  const found = await search(params, context, isHighlightEnabled, async (place) => {
    const highlights = (await context.ask<lsp.DocumentHighlight[]>(place)) ?? [];
    return highlights.map((highlight) => ({ ...highlight, uri: place.textDocument.uri }));
  });
  return found.map(({ range, kind }) => ({ range, kind }));
}

export async function prepareRename(
  params: lsp.PrepareRenameParams,
  context: Context,
): Promise<lsp.PrepareRenameResult | null> {
  const found = await askAt<lsp.Range | { range: lsp.Range; placeholder: string }>(params, context, isRenameEnabled);
  if (!found) return null;
  const range = context.documents.sourceRange(
    params.textDocument.uri,
    "range" in found ? found.range : found,
    isRenameEnabled,
  );
  return range ? ("range" in found ? { ...found, range } : range) : null;
}

export async function rename(params: lsp.RenameParams, context: Context): Promise<lsp.WorkspaceEdit | null> {
  /** To rename a module's specifier moves its file. */
  const moves: NonNullable<lsp.WorkspaceEdit["documentChanges"]> = [];
  const edits = await search(params, context, isRenameEnabled, async (place) => {
    const { changes = {}, documentChanges = [] } = (await context.ask<lsp.WorkspaceEdit>(place)) ?? {};
    moves.push(...documentChanges.filter((change) => "kind" in change));
    const files = documentChanges.flatMap((change) =>
      "kind" in change ? [] : [[change.textDocument.uri, change.edits] as const],
    );
    return [...Object.entries(changes), ...files].flatMap(([uri, edits]) =>
      edits.map((edit) => ({ ...(edit as lsp.TextEdit), uri })),
    );
  });

  const changes: Record<string, lsp.TextEdit[]> = {};
  for (const { uri, range, newText } of edits) (changes[uri] ??= []).push({ range, newText });
  if (moves.length === 0) return edits.length > 0 ? { changes } : null;
  const files = Object.entries(changes).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
  return { documentChanges: [...files, ...distinct(moves)] };
}

/** Asks at each spelling of the position, and again at every place that a result is linked to. */
async function search<Found extends lsp.Location>(
  params: lsp.TextDocumentPositionParams,
  { documents }: Context,
  filter: Filter,
  find: (place: lsp.TextDocumentPositionParams) => Promise<Found[]>,
): Promise<Found[]> {
  const { uri } = params.textDocument;
  const places = documents.generatedPositions(uri, params.position, filter).map((position) => ({ uri, position }));
  const covered = new Set<string>();
  const results: Found[] = [];
  const keyOf = (uri: string, { line, character }: lsp.Position) => `${normalized(uri)} ${line} ${character}`;

  for (const { uri, position } of places) {
    if (covered.has(keyOf(uri, position))) continue;
    for (const found of await find({ ...params, textDocument: { uri }, position })) {
      const key = keyOf(found.uri, found.range.start);
      if (covered.has(key)) continue;
      covered.add(key);
      results.push(...documents.located(found, filter));
      const linked = documents.get(found.uri)?.linkedPositions(found.range.start) ?? [];
      places.push(...linked.map((position) => ({ uri: found.uri, position })));
    }
  }
  return distinct(results, ({ uri, range }) => [uri, range]);
}
