import { type Problem, sourceSpanOf, withoutDataMarks } from "@demerara/typescript-plugin/translation";
import * as lsp from "vscode-languageserver-protocol/node";
import { type Document, rangeIn } from "../documents/document.js";
import { type Context, distinct } from "./feature.js";

type Report = lsp.FullDocumentDiagnosticReport;

export async function diagnostics(
  { textDocument }: lsp.DocumentDiagnosticParams,
  { documents, ask }: Context,
): Promise<Report> {
  const found = ((await ask<Report>({ textDocument }))?.items ?? []).map((diagnostic) => ({
    ...diagnostic,
    relatedInformation: diagnostic.relatedInformation?.flatMap(({ location, message }) =>
      documents.located(location, () => true).map((location) => ({ location, message })),
    ),
  }));
  const document = documents.get(textDocument.uri);
  return { kind: "full", items: document ? inSource(document, found) : found };
}

function inSource(document: Document, found: lsp.Diagnostic[]): lsp.Diagnostic[] {
  const { source, generated, translation } = document;
  const { problems, warnings } = translation;
  const own = (severity: lsp.DiagnosticSeverity) => (problem: Problem) => {
    const { start, end, code, message } = problem;
    return { range: rangeIn(source, start, end), severity, code, source: "demerara", message };
  };
  const mapped = found.flatMap((diagnostic) => {
    const code = Number(diagnostic.code);
    if (problems.length > 0 && isSyntaxError(code)) return [];
    const { start, end } = diagnostic.range;
    const span = sourceSpanOf(translation, { start: generated.offsetAt(start), end: generated.offsetAt(end) }, code);
    const message = typeof diagnostic.message === "string" ? withoutDataMarks(diagnostic.message) : diagnostic.message;
    return span ? { ...diagnostic, message, range: rangeIn(source, span.start, span.end) } : [];
  });
  const { Error, Warning } = lsp.DiagnosticSeverity;
  return [...problems.map(own(Error)), ...warnings.map(own(Warning)), ...distinct(mapped)];
}

/** The protocol does not say which they are, but the parser's have numbers of their own. */
function isSyntaxError(code: number): boolean {
  return code < 2000 || (code >= 17000 && code < 18000);
}
