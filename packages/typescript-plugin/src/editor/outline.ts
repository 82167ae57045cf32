import type * as ts from "typescript";
import { translationOf } from "../language.js";
import type { Translation } from "../translate.js";
import type { Editor, Refinement } from "./refinement.js";

/** What needs no types, and Volar does not map. Each takes a file's name first. */
const METHODS = [
  "getBraceMatchingAtPosition",
  "getDocCommentTemplateAtPosition",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getNavigationBarItems",
  "getNavigationTree",
  "getOutliningSpans",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "toggleLineComment",
  "toggleMultilineComment",
] as const;

/** Answers the outline, folding and the like from text that has the positions of the source. */
export function refineOutline({ ts, language, mapped }: Editor): Refinement {
  const services = new WeakMap<Translation, ts.LanguageService>();

  function serviceFor(fileName: string): ts.LanguageService {
    const translation = translationOf(language, fileName);
    if (!translation) return mapped;
    if (!services.has(translation)) services.set(translation, syntaxService(fileName, outlineText(translation)));
    return services.get(translation)!;
  }

  function syntaxService(fileName: string, text: string): ts.LanguageService {
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => ({}),
      getCurrentDirectory: () => "",
      getDefaultLibFileName: () => "",
      getScriptFileNames: () => [fileName],
      getScriptSnapshot: () => ts.ScriptSnapshot.fromString(text),
      getScriptVersion: () => "",
      fileExists: () => false,
      readFile: () => undefined,
    };
    return ts.createLanguageService(host, undefined, ts.LanguageServiceMode.Syntactic);
  }

  const answer = (method: (typeof METHODS)[number], parameters: [string, ...unknown[]]): unknown =>
    Reflect.apply(serviceFor(parameters[0])[method], undefined, parameters);
  return Object.fromEntries(METHODS.map((method) => [method, (...parameters: [string]) => answer(method, parameters)]));
}

/** TypeScript's parser keeps its footing in a path and in old attributes, but not after a `#`. */
function outlineText({ source }: Translation): string {
  return source.replace(/#(?=[[{])/g, " ");
}
