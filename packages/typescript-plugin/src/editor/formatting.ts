import type * as ts from "typescript";
import type { Editor, Refinement } from "./refinement.js";

/** With the blank before it. */
const NEGATION = /\s!in(?:stanceof)?(?![\w$])/g;

/**
 * The formatter sees no construct that has a translation. In a file that is too broken for one, it would still turn
 * `a !in b` into `a! in b`, the opposite.
 */
export function refineFormatting({ language, mapped }: Editor): Refinement {
  function sparingNegations(fileName: string, edits: ts.TextChange[]): ts.TextChange[] {
    const snapshot = language.scripts.get(fileName)?.snapshot;
    const negations = [...(snapshot?.getText(0, snapshot.getLength()).matchAll(NEGATION) ?? [])];
    return edits.filter(({ span: { start, length } }) =>
      negations.every(({ index, 0: text }) => start + length < index || start >= index + text.length),
    );
  }

  return {
    getFormattingEditsForDocument: (file, ...rest) =>
      sparingNegations(file, mapped.getFormattingEditsForDocument(file, ...rest)),
    getFormattingEditsForRange: (file, ...rest) =>
      sparingNegations(file, mapped.getFormattingEditsForRange(file, ...rest)),
    getFormattingEditsAfterKeystroke: (file, ...rest) =>
      sparingNegations(file, mapped.getFormattingEditsAfterKeystroke(file, ...rest)),
  };
}
