import { GLOBAL, withoutDataMarks } from "@demerara/typescript-plugin/translation";
import { isCodeActionsEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import type { Document } from "../documents/document.js";
import type { Documents } from "../documents/documents.js";
import type { Context } from "./feature.js";

const START = { line: 0, character: 0 };
/** Comments are the file's, and not its first statement's, if a blank line follows them or they are pragmas. */
const OPENING =
  /^(?:#!.*\r?\n)?(?:(?:[ \t]*(?:\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/[ \t]*)\r?\n)+?\r?\n|(?:\/\/ ?@.*\r?\n)*)/;

export async function codeActions(
  params: lsp.CodeActionParams,
  { documents, ask }: Context,
): Promise<lsp.CodeAction[]> {
  const document = documents.get(params.textDocument.uri);
  const generated = (range: lsp.Range) => (document ? document.generatedRange(range, isCodeActionsEnabled) : range);
  const shown = new Map<string, lsp.Diagnostic>();
  const diagnostics = params.context.diagnostics.flatMap((diagnostic) => {
    const range = generated(diagnostic.range);
    if (range) shown.set(identityOf({ ...diagnostic, range }), diagnostic);
    return range ? { ...diagnostic, range } : [];
  });
  const range = generated(params.range) ?? { start: START, end: START };
  const actions = await ask<lsp.CodeAction[]>({ ...params, range, context: { ...params.context, diagnostics } });
  return (actions ?? []).flatMap((action) => {
    const edit = action.edit && sourceWorkspaceEdit(documents, action.edit);
    if (action.edit && !edit) return [];
    return { ...action, edit, diagnostics: action.diagnostics?.flatMap((one) => shown.get(identityOf(one)) ?? []) };
  });
}

function identityOf({ code, range: { start } }: lsp.Diagnostic): string {
  return `${code} ${start.line} ${start.character}`;
}

export async function willRenameFiles(
  params: lsp.RenameFilesParams,
  { documents, ask }: Context,
): Promise<lsp.WorkspaceEdit | null> {
  const edit = await ask<lsp.WorkspaceEdit>(params);
  return (edit && sourceWorkspaceEdit(documents, edit)) ?? null;
}

/** Undefined if any part of it has no place in the source: half of an edit would do harm. */
function sourceWorkspaceEdit(documents: Documents, edit: lsp.WorkspaceEdit): lsp.WorkspaceEdit | undefined {
  let isWhole = true;
  const mapped = (uri: string, edits: lsp.TextEdit[]) => {
    const document = documents.get(uri);
    const found = document ? sourceEdits(document, edits) : edits;
    isWhole &&= found !== undefined;
    return found ?? [];
  };
  const files = Object.entries(edit.changes ?? {}).map(([uri, edits]) => [uri, mapped(uri, edits)] as const);
  const changes = edit.changes && Object.fromEntries(files.filter(([, edits]) => edits.length > 0));
  const documentChanges = edit.documentChanges?.flatMap((change): (typeof change)[] => {
    if ("kind" in change) return [change];
    const { uri } = change.textDocument;
    const edits = mapped(uri, change.edits as lsp.TextEdit[]);
    // The versions that TypeScript knows are not the editor's.
    return edits.length > 0 ? [{ textDocument: { uri, version: null }, edits }] : [];
  });
  return isWhole ? { ...edit, changes, documentChanges } : undefined;
}

/** TypeScript writes the code that it moves from the translation. None of that may reach the user's file. */
export function sourceEdits(document: Document, edits: lsp.TextEdit[]): lsp.TextEdit[] | undefined {
  const { generated, translation } = document;
  const headEnd = translation.mappings[0]!.generatedOffsets[0]!;
  const mapped: lsp.TextEdit[] = [];
  for (const { range, newText } of edits) {
    if (newText.includes(GLOBAL)) return undefined;
    const [start, end] = [generated.offsetAt(range.start), generated.offsetAt(range.end)];
    // A translation starts with references to declarations. Their paths are no business of the user's.
    if (start < end && end < headEnd) continue;
    const text = withoutDataMarks(newText);
    const found = document.sourceRange(range, isCodeActionsEnabled);
    if (start === end && end <= headEnd) mapped.push(atTop(document, text));
    else if (found) mapped.push({ range: found, newText: text });
    else return undefined;
  }
  return mapped;
}

/** Those references hide from TypeScript how the file opens, so it would put a first import above that. */
function atTop({ source }: Document, text: string): lsp.TextEdit {
  const top = source.positionAt(OPENING.exec(source.getText())![0].length);
  return { range: { start: top, end: top }, newText: text.trimStart() };
}
