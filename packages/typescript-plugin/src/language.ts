import type { Language, LanguagePlugin, VirtualCode } from "@volar/language-core";
import type {} from "@volar/typescript";
import type * as ts from "typescript";
import type { TypeScript } from "./reading/carried-tree.js";
import type { Problem } from "./reading/site.js";
import { translate } from "./translation/translate.js";

interface TranslatedCode extends VirtualCode {
  extension: string;
  problems: Problem[];
}

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
/** TypeScript's own library and those of packages: much text, and none of it new syntax. */
const PUBLISHED_DECLARATIONS = /\/node_modules\/.*\.d\.[cm]?ts$/;

/** Tells Volar which files TypeScript must see in translation. Volar then maps positions both ways. */
export function createLanguagePlugin(ts: TypeScript): LanguagePlugin<string, TranslatedCode> {
  return {
    getLanguageId: () => undefined,
    createVirtualCode(fileName, languageId, snapshot) {
      const extension = SCRIPT.exec(fileName)?.[0].toLowerCase();
      if (!extension || PUBLISHED_DECLARATIONS.test(fileName)) return undefined;
      const translation = translate(ts, fileName, snapshot.getText(0, snapshot.getLength()));
      if (!translation) return undefined;
      const { text, mappings, links, problems } = translation;
      const translated = ts.ScriptSnapshot.fromString(text);
      return { id: "root", languageId, snapshot: translated, mappings, linkedCodeMappings: links, extension, problems };
    },
    typescript: {
      extraFileExtensions: [],
      getServiceScript(code) {
        const { extension } = code as TranslatedCode;
        return { code, extension, scriptKind: scriptKindOf(ts, extension) };
      },
    },
  };
}

function scriptKindOf({ ScriptKind }: TypeScript, extension: string): ts.ScriptKind {
  if (extension.endsWith("x")) return extension === ".tsx" ? ScriptKind.TSX : ScriptKind.JSX;
  return extension.endsWith("ts") ? ScriptKind.TS : ScriptKind.JS;
}

/** A translated file's syntax errors and compile errors, or undefined if it has none. */
export function problemsOf(
  ts: TypeScript,
  language: Language<string>,
  fileName: string,
): ts.DiagnosticWithLocation[] | undefined {
  const script = language.scripts.get(fileName);
  const problems = (script?.generated?.root as TranslatedCode | undefined)?.problems;
  if (!script || !problems?.length) return undefined;

  // A diagnostic needs only a name, text and lines of its file, and the parse of this text may overflow the stack.
  const file = ts.createSourceFile(fileName, "", ts.ScriptTarget.Latest);
  file.text = script.snapshot.getText(0, script.snapshot.getLength());
  const category = ts.DiagnosticCategory.Error;
  return problems.map(({ start, end, code, message }) => ({
    file,
    start,
    length: end - start,
    code,
    category,
    messageText: message,
  }));
}
