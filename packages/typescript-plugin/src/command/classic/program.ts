// The functions that the edited compiler calls, under the names that Volar gives them.
import type { Language } from "@volar/language-core";
import * as volar from "@volar/typescript/lib/node/proxyCreateProgram.js";
import { transformDiagnostic } from "@volar/typescript/lib/node/transform.js";
import type * as ts from "typescript";
import { publishable } from "../../emit/publishable.js";
import { createLanguagePlugin, diagnosticsOf, reconsiderOnEdit } from "../../language.js";
import type { TypeScript } from "../../typescript.js";
import { RELEASE } from "../release.js";
import { report } from "./report.js";

type CreateProgram = (options: ts.CreateProgramOptions) => ts.Program;

/** An option of our own, for a program that is made to be asked for its containers. */
export const DESCRIBING = "demeraraDescribes";

const EMITTED_JAVASCRIPT = /(?<!\.d)\.(?:[cm]?js|jsx)(?:\.map)?$/;

export function proxyCreateProgram(ts: TypeScript, original: TypeScript["createProgram"]): CreateProgram {
  // Volar sets a language up once for each set of options, and keeps it for the later programs of a watch.
  const languages = new WeakMap<ts.CompilerOptions, Language<string>>();
  const createMapped = volar.proxyCreateProgram(ts, original, (_, { options }) => ({
    languagePlugins: [createLanguagePlugin(ts, options[DESCRIBING] ? "describe" : "check")],
    setup(language) {
      reconsiderOnEdit(language);
      languages.set(options, language);
    },
  }));
  return (creation) => {
    const program = createMapped(creation);
    refine(ts, languages.get(creation.options)!, program, creation.host!);
    warn(ts, languages.get(creation.options)!, program);
    return program;
  };
}

/** Keeps the `.tsbuildinfo` of plain `tsc`, or of another release, from being trusted. */
export function getLanguagePluginsVersion(): string {
  return RELEASE;
}

function refine(ts: TypeScript, language: Language<string>, program: ts.Program, host: ts.CompilerHost): void {
  const { getSyntacticDiagnostics, emit } = program;

  program.getSyntacticDiagnostics = (only, token) =>
    (only ? [only] : program.getSourceFiles()).flatMap((file) => {
      const problems = diagnosticsOf(ts, language, file.fileName, "problems");
      return problems.length > 0 ? problems : getSyntacticDiagnostics(file, token);
    });

  // Volar maps neither of these. Only an incremental program calls the second, which TypeScript does not declare.
  const unmapped = program as unknown as Record<string, (...parameters: unknown[]) => readonly ts.Diagnostic[]>;
  for (const method of ["getDeclarationDiagnostics", "getProgramDiagnostics"]) {
    const original = unmapped[method]!;
    unmapped[method] = (...parameters) =>
      original(...parameters).flatMap((one) => transformDiagnostic(language, one, program, true) ?? []);
  }

  program.emit = (file, write = host.writeFile, ...rest) => emit(file, declarationWriter(write), ...rest);
}

/** Writes no JavaScript, as that of a translation would not run. */
function declarationWriter(write: ts.WriteFileCallback): ts.WriteFileCallback {
  // A map comes just before its declaration, and must follow the edits to that.
  let map: string | undefined;
  return (name, text, ...rest) => {
    const [, onError, sources, data] = rest;
    if (EMITTED_JAVASCRIPT.test(name)) return;
    if (!sources?.[0]) return write(name, text, ...rest);
    if (name.endsWith(".map")) return void (map = text);

    const made = publishable({ text, map }, sources[0].fileName);
    if (made.map) write(`${name}.map`, made.map, false, onError, sources);
    map = undefined;
    // An incremental build hashes the text up to this place, which TypeScript does not declare.
    const hashed = data as { sourceMapUrlPos?: number } | undefined;
    if (hashed?.sourceMapUrlPos) hashed.sourceMapUrlPos += made.text.length - text.length;
    write(name, made.text, ...rest);
  };
}

/** Among the program's diagnostics, a warning would fail the command. */
function warn(ts: TypeScript, language: Language<string>, program: ts.Program): void {
  const files = program.getSourceFiles();
  const warnings = files.flatMap(({ fileName }) => diagnosticsOf(ts, language, fileName, "warnings"));
  if (!program.getCompilerOptions()[DESCRIBING]) report(ts, warnings, program.getCompilerOptions());
}
