import type * as ts from "typescript";
import { $, withoutDataMarks } from "../marks.js";
import type { Editor, Refinement } from "./refinement.js";

const CANNOT_MOVE = "It would move a record, tuple, path or other syntax of Demerara's, which TypeScript cannot write.";

/** TypeScript writes the code that it moves from the translation. None of that may reach the user's file. */
export function refineEdits({ mapped }: Editor): Refinement {
  return {
    organizeImports: (...parameters) => inUserTerms(mapped.organizeImports(...parameters)) ?? [],
    getCodeFixesAtPosition: (...parameters) =>
      mapped.getCodeFixesAtPosition(...parameters).flatMap((fix) => {
        const changes = inUserTerms(fix.changes);
        return changes ? { ...fix, changes } : [];
      }),
    getCombinedCodeFix(...parameters) {
      const fix = mapped.getCombinedCodeFix(...parameters);
      return { ...fix, changes: inUserTerms(fix.changes) ?? [] };
    },
    getEditsForRefactor(...parameters) {
      const refactor = mapped.getEditsForRefactor(...parameters);
      if (!refactor) return undefined;
      const edits = inUserTerms(refactor.edits);
      return edits ? { ...refactor, edits } : { edits: [], notApplicableReason: CANNOT_MOVE };
    },
  };
}

/** Undefined if the changes hold a translation that cannot be undone. */
function inUserTerms(changes: readonly ts.FileTextChanges[]): ts.FileTextChanges[] | undefined {
  if (changes.some(({ textChanges }) => textChanges.some(({ newText }) => newText.includes($)))) return undefined;
  return changes.map((file) => ({
    ...file,
    textChanges: file.textChanges.map(({ span, newText }) => ({ span, newText: withoutDataMarks(newText) })),
  }));
}
