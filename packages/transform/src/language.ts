import type { ParserOptions, ParserPlugin } from "@babel/parser";
import type { Language, ReadSettings } from "./settings.js";

/** Syntax that the host compiles or runs, and that is only passed on. */
const PASSED_ON: ParserPlugin[] = [
  "decoratorAutoAccessors",
  "deferredImportEvaluation",
  "explicitResourceManagement",
  "sourcePhaseImports",
];

const PLUGINS: Record<Language, ParserPlugin[]> = {
  js: ["jsx"],
  jsx: ["jsx"],
  ts: ["typescript"],
  tsx: ["typescript", "jsx"],
  flow: [["flow", { all: true }], "jsx"],
};

export function languageOf(source: string, { language, filename = "" }: ReadSettings): Language {
  const named = language ?? (/\.tsx$/i.test(filename) ? "tsx" : /\.[cm]?ts$/i.test(filename) ? "ts" : "js");
  return named.startsWith("js") && hasFlowPragma(source) ? "flow" : named;
}

function hasFlowPragma(source: string): boolean {
  if (!source.includes("@flow")) return false;
  const opening = /^(?:#!.*|\s|\/\/.*|\/\*[^]*?\*\/|(["'])use [\w ]+\1;?)*/.exec(source)![0];
  return /@flow\b/.test(opening);
}

/** The options of Babel's parser that a text is first tried with. */
export function parserOptionsFor(source: string, settings: ReadSettings): ParserOptions {
  const { embedded, decorators, sourceType = embedded ? "module" : "unambiguous" } = settings;
  const mayBeCommonJs = sourceType !== "module";
  return {
    sourceType,
    plugins: [
      ...PLUGINS[languageOf(source, settings)],
      decorators === "legacy" ? "decorators-legacy" : "decorators",
      ...PASSED_ON,
    ],
    createImportExpressions: true,
    allowReturnOutsideFunction: mayBeCommonJs,
    allowNewTargetOutsideFunction: mayBeCommonJs,
    allowUndeclaredExports: embedded !== undefined,
  };
}
