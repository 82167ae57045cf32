import path from "node:path";
import type { Language, LanguagePlugin, VirtualCode } from "@volar/language-core";
import type {} from "@volar/typescript";
import type * as ts from "typescript";
import type { TypeScript } from "./typescript.js";
import { isTranslatable, translate, type Translation } from "./translate.js";
import type { Mode } from "./translation/translator.js";

interface TranslatedCode extends VirtualCode {
  extension: string;
  translation: Translation;
}

/** Tells Volar which files TypeScript must see in translation. Volar then maps positions both ways. */
export function createLanguagePlugin(ts: TypeScript, mode?: Mode): LanguagePlugin<string, TranslatedCode> {
  return {
    getLanguageId: () => undefined,
    createVirtualCode(fileName, languageId, snapshot) {
      if (!isTranslatable(fileName)) return undefined;
      const translation = translate(fileName, snapshot.getText(0, snapshot.getLength()), mode);
      if (!translation) return undefined;
      const { text, mappings, links } = translation;
      const translated = ts.ScriptSnapshot.fromString(text);
      return {
        id: "root",
        languageId,
        snapshot: translated,
        mappings,
        linkedCodeMappings: links,
        extension: path.extname(fileName).toLowerCase(),
        translation,
      };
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

/** Volar asks once whether a file needs a translation. Any edit may change the answer, so this has it ask again. */
export function reconsiderOnEdit({ scripts }: Language<string>): void {
  const set = scripts.set.bind(scripts);
  const snapshots = new Map<string, unknown>();
  scripts.set = (fileName, snapshot, ...rest) => {
    if (snapshots.get(fileName) !== snapshot) scripts.delete(fileName);
    snapshots.set(fileName, snapshot);
    return set(fileName, snapshot, ...rest);
  };
}

function scriptKindOf({ ScriptKind }: TypeScript, extension: string): ts.ScriptKind {
  if (extension.endsWith("x")) return extension === ".tsx" ? ScriptKind.TSX : ScriptKind.JSX;
  return extension.endsWith("ts") ? ScriptKind.TS : ScriptKind.JS;
}

/** Undefined for a file that TypeScript sees as it is. */
export function translationOf(language: Language<string>, fileName: string): Translation | undefined {
  return (language.scripts.get(fileName)?.generated?.root as TranslatedCode | undefined)?.translation;
}

/** A translated file's own `problems` or `warnings`, as TypeScript's diagnostics. */
export function diagnosticsOf(
  ts: TypeScript,
  language: Language<string>,
  fileName: string,
  list: "problems" | "warnings",
): ts.DiagnosticWithLocation[] {
  const translation = translationOf(language, fileName);
  if (!translation?.[list].length) return [];

  // A diagnostic needs only a name, text and lines of its file, and the parse of this text may overflow the stack.
  const file = ts.createSourceFile(fileName, "", ts.ScriptTarget.Latest);
  // TypeScript sorts diagnostics by `path`, which it does not declare.
  Object.assign(file, { text: translation.source, path: fileName });
  const category = list === "problems" ? ts.DiagnosticCategory.Error : ts.DiagnosticCategory.Warning;
  return translation[list].map(({ start, end, code, message }) => ({
    file,
    start,
    length: end - start,
    code,
    category,
    messageText: message,
  }));
}
