import type * as ts from "typescript";
import { diagnosticsOf } from "../language.js";
import { refineDefinitions } from "./definitions.js";
import { refineEdits } from "./edits.js";
import { refineFormatting } from "./formatting.js";
import { refineHints } from "./hints.js";
import { refineOutline } from "./outline.js";
import type { Editor, Refinement } from "./refinement.js";

/** Volar maps positions. This adds Demerara's own errors, and keeps the translation out of the user's sight. */
export function refineService(editor: Editor): ts.LanguageService {
  const { ts, language, mapped } = editor;
  const refined: Refinement = {
    getSyntacticDiagnostics(fileName) {
      const diagnostics = mapped.getSyntacticDiagnostics(fileName);
      const problems = diagnosticsOf(ts, language, fileName, "problems");
      return problems.length > 0 ? problems : diagnostics;
    },
    getSemanticDiagnostics: (fileName) => [
      ...mapped.getSemanticDiagnostics(fileName),
      ...diagnosticsOf(ts, language, fileName, "warnings"),
    ],
    ...refineDefinitions(editor),
    ...refineEdits(editor),
    ...refineFormatting(editor),
    ...refineHints(editor),
    ...refineOutline(editor),
  };
  return new Proxy(mapped, {
    get: (_, method) => Reflect.get(Object.hasOwn(refined, method) ? refined : mapped, method),
  });
}
