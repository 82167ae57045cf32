import { isFormattingEnabled } from "@volar/language-core";
import type * as lsp from "vscode-languageserver-protocol/node";
import { rangeIn } from "../documents/document.js";
import type { Context } from "./feature.js";

type Params = lsp.DocumentFormattingParams & { range?: lsp.Range; position?: lsp.Position };

/** For a file, a range or a key that was typed. Only what is outside the constructs is laid out. */
export async function formatting(params: Params, { documents, ask }: Context): Promise<lsp.TextEdit[] | null> {
  const document = documents.get(params.textDocument.uri);
  if (!document) return ask(params);
  const { source, generated, translation } = document;
  const position = params.position && document.generatedPositions(params.position, isFormattingEnabled)[0];
  if (params.position && !position) return null;

  // An end of the range may be inside a construct, so the whole file is laid out, and the edits are picked.
  const range = params.range && rangeIn(generated, 0, translation.text.length);
  const isAsked = ({ start, end }: lsp.Range) =>
    !params.range ||
    (source.offsetAt(params.range.start) <= source.offsetAt(start) &&
      source.offsetAt(end) <= source.offsetAt(params.range.end));
  const edits = (await ask<lsp.TextEdit[]>({ ...params, range, position })) ?? [];
  return edits.flatMap(({ range, newText }) => {
    const found = document.verbatimRange(range, isFormattingEnabled);
    return found && isAsked(found) ? { range: found, newText } : [];
  });
}
