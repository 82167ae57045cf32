import { GLOBAL, withoutDataMarks } from "@demerara/typescript-plugin/translation";
import { isHoverEnabled, isInlayHintsEnabled, isSignatureHelpEnabled } from "@volar/language-core";
import * as lsp from "vscode-languageserver-protocol/node";
import { type Document, rangeIn } from "../documents/document.js";
import { type Context, distinct } from "./feature.js";

export async function hover(params: lsp.HoverParams, { documents, ask }: Context): Promise<lsp.Hover | null> {
  const { uri } = params.textDocument;
  // At the edge of a construct, one of the places is next to generated text, and the answer there is about that.
  for (const position of documents.generatedPositions(uri, params.position, isHoverEnabled)) {
    const found = await ask<lsp.Hover>({ ...params, position });
    const range = found?.range && documents.sourceRange(uri, found.range, isHoverEnabled);
    const contents = JSON.stringify(found?.contents);
    if (range && !contents.includes(GLOBAL))
      return { ...found, contents: JSON.parse(withoutDataMarks(contents)), range };
  }
  return null;
}

export async function signatureHelp(
  params: lsp.SignatureHelpParams,
  { documents, ask }: Context,
): Promise<lsp.SignatureHelp | null> {
  const document = documents.get(params.textDocument.uri);
  if (!document) return ask(params);
  const [position] = document.generatedPositions(params.position, isSignatureHelpEnabled);
  if (!position) return null;
  const offset = outsideGeneratedCalls(document, document.generated.offsetAt(position));
  return ask({ ...params, position: document.generated.positionAt(offset) });
}

/** Moves back out of each call that the translation opened, as far as the innermost that the user did. */
function outsideGeneratedCalls(document: Document, offset: number): number {
  const { text } = document.translation;
  let outside = offset;
  for (let at = offset - 1, depth = 0; at >= 0; at--) {
    if (text[at] === ")") depth++;
    if (text[at] !== "(") continue;
    if (depth > 0) depth--;
    else if (document.isWritten(at)) break;
    else outside = at;
  }
  return outside;
}

export async function inlayHints(params: lsp.InlayHintParams, { documents, ask }: Context): Promise<lsp.InlayHint[]> {
  const document = documents.get(params.textDocument.uri);
  const range = document
    ? (document.generatedRange(params.range, isInlayHintsEnabled) ?? wholeOf(document))
    : params.range;
  const hints = ((await ask<lsp.InlayHint[]>({ ...params, range })) ?? []).map((hint) => {
    if (typeof hint.label === "string") return hint;
    const label = hint.label.map((part) => ({
      ...part,
      location: part.location && documents.located(part.location, () => true)[0],
    }));
    return { ...hint, label };
  });
  if (!document) return hints;
  const mapped = hints.flatMap((hint) => {
    const position = document.sourcePosition(hint.position, isInlayHintsEnabled);
    return position && !namesGeneratedParameter(document, hint) ? { ...hint, position, textEdits: undefined } : [];
  });
  return distinct(mapped);
}

function namesGeneratedParameter(document: Document, { kind, position }: lsp.InlayHint): boolean {
  const before = document.translation.text.slice(0, document.generated.offsetAt(position)).trimEnd();
  return kind === lsp.InlayHintKind.Parameter && !document.isWritten(before.length - 1);
}

function wholeOf({ generated, translation }: Document): lsp.Range {
  return rangeIn(generated, 0, translation.text.length);
}
