import { isCallHierarchyEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Documents } from "../documents/documents.js";
import { askAt, type Context, distinct } from "./feature.js";

type Item = lsp.CallHierarchyItem;

export async function prepareCallHierarchy(params: lsp.CallHierarchyPrepareParams, context: Context): Promise<Item[]> {
  const items = await askAt<Item[]>(params, context, isCallHierarchyEnabled);
  return (items ?? []).map((item) => inSource(context.documents, item));
}

export async function incomingCalls(
  { item }: lsp.CallHierarchyIncomingCallsParams,
  { documents, ask }: Context,
): Promise<lsp.CallHierarchyIncomingCall[]> {
  const calls = (await ask<lsp.CallHierarchyIncomingCall[]>({ item: item.data })) ?? [];
  return calls
    .map(({ from, fromRanges }) => ({
      from: inSource(documents, from),
      fromRanges: sites(documents, from, fromRanges),
    }))
    .filter(({ fromRanges }) => fromRanges.length > 0);
}

export async function outgoingCalls(
  { item }: lsp.CallHierarchyOutgoingCallsParams,
  { documents, ask }: Context,
): Promise<lsp.CallHierarchyOutgoingCall[]> {
  const calls = (await ask<lsp.CallHierarchyOutgoingCall[]>({ item: item.data })) ?? [];
  return calls
    .map(({ to, fromRanges }) => ({ to: inSource(documents, to), fromRanges: sites(documents, item, fromRanges) }))
    .filter(({ fromRanges }) => fromRanges.length > 0);
}

/** The editor sends an item back to ask for its calls, so the item keeps TypeScript's own in `data`. */
function inSource(documents: Documents, item: Item): Item {
  const top = { line: 0, character: 0 };
  const [selectionRange = { start: top, end: top }] = sites(documents, item, [item.selectionRange]);
  const [range = selectionRange] = sites(documents, item, [item.range]);
  return { ...item, range, selectionRange, data: item };
}

function sites(documents: Documents, { uri }: Item, ranges: lsp.Range[]): lsp.Range[] {
  return distinct(ranges.flatMap((range) => documents.sourceRange(uri, range, isCallHierarchyEnabled) ?? []));
}
