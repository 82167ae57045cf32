import { GLOBAL } from "@demerara/typescript-plugin/translation";
import { isCompletionEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Document } from "../documents/document.js";
import { uriOf } from "../documents/uris.js";
import { sourceEdits } from "./edits.js";
import { askAt, type Context } from "./feature.js";

type Replaced = lsp.Range | Pick<lsp.InsertReplaceEdit, "insert" | "replace">;

export async function completion(params: lsp.CompletionParams, context: Context): Promise<lsp.CompletionList | null> {
  const list = await askAt<lsp.CompletionList>(params, context, isCompletionEnabled);
  if (!list) return null;
  // A global is in every file's scope.
  const items = list.items.filter(({ label }) => !label.startsWith(GLOBAL));
  const document = context.documents.get(params.textDocument.uri);
  if (!document) return { ...list, items };

  const editRange = list.itemDefaults?.editRange && sourceOf(document, list.itemDefaults.editRange);
  return {
    ...list,
    itemDefaults: list.itemDefaults && { ...list.itemDefaults, editRange },
    items: items.flatMap((item) => {
      const textEdit = item.textEdit && sourceEdit(document, item.textEdit);
      if (item.textEdit && !textEdit) return [];
      return { ...item, textEdit, additionalTextEdits: importsOf(document, item) };
    }),
  };
}

/** The item comes back with the source's positions, and gains the edit that imports it. */
export async function resolveCompletion(
  item: lsp.CompletionItem,
  { documents, ask }: Context,
): Promise<lsp.CompletionItem> {
  const document = typeof item.data?.fileName === "string" ? documents.get(uriOf(item.data.fileName)) : undefined;
  if (!document) return (await ask(item)) ?? item;
  const resolved = (await ask<lsp.CompletionItem>({ ...item, additionalTextEdits: undefined })) ?? {};
  const additionalTextEdits = importsOf(document, resolved) ?? item.additionalTextEdits;
  return { ...item, ...resolved, textEdit: item.textEdit, additionalTextEdits };
}

function importsOf(
  document: Document,
  { additionalTextEdits }: Partial<lsp.CompletionItem>,
): lsp.TextEdit[] | undefined {
  return additionalTextEdits && sourceEdits(document, additionalTextEdits);
}

function sourceEdit(document: Document, edit: lsp.TextEdit | lsp.InsertReplaceEdit): typeof edit | undefined {
  const replaced = sourceOf(document, "range" in edit ? edit.range : edit);
  return replaced && ("start" in replaced ? { newText: edit.newText, range: replaced } : { ...edit, ...replaced });
}

function sourceOf(document: Document, replaced: Replaced): Replaced | undefined {
  if ("start" in replaced) return document.sourceRange(replaced, isCompletionEnabled);
  const insert = document.sourceRange(replaced.insert, isCompletionEnabled);
  return insert && { insert, replace: document.sourceRange(replaced.replace, isCompletionEnabled) ?? insert };
}
