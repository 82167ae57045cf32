import type * as ts from "typescript";
import { translationOf } from "../language.js";
import { $ } from "../marks.js";
import type { Editor, Refinement } from "./refinement.js";

/** Hides the translation's global, and the parameters of its calls. */
export function refineHints({ ts, language, mapped }: Editor): Refinement {
  /** The `#` of a literal and the `[` of a step each stand where the translation opens a call. */
  const opensCall = (fileName: string, position: number) =>
    /[#[]/.test(translationOf(language, fileName)?.source[position] ?? "");

  return {
    getCompletionsAtPosition(...parameters) {
      const completions = mapped.getCompletionsAtPosition(...parameters);
      return completions && { ...completions, entries: completions.entries.filter(({ name }) => !name.startsWith($)) };
    },
    getSignatureHelpItems(fileName, position, options) {
      let help = mapped.getSignatureHelpItems(fileName, position, options);
      while (help && opensCall(fileName, help.applicableSpan.start - 1)) {
        help = mapped.getSignatureHelpItems(fileName, help.applicableSpan.start - 1, options);
      }
      return help;
    },
    provideInlayHints(fileName, ...parameters) {
      const source = translationOf(language, fileName)?.source;
      // The value of a spread is in a call too, if a `delete` follows it.
      const isGenerated = ({ kind, position }: ts.InlayHint) =>
        kind === ts.InlayHintKind.Parameter && (opensCall(fileName, position - 1) || source?.endsWith("...", position));
      return mapped.provideInlayHints(fileName, ...parameters).filter((hint) => !isGenerated(hint));
    },
  };
}
