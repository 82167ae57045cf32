// The functions that the edited compiler calls, under the names that Volar gives them.
import type { Language } from "@volar/language-core";
import * as volar from "@volar/typescript/lib/node/proxyCreateProgram.js";
import { transformDiagnostic } from "@volar/typescript/lib/node/transform.js";
import type * as ts from "typescript";
import { createLanguagePlugin, diagnosticsOf, reconsiderOnEdit } from "../language.js";
import type { TypeScript } from "../typescript.js";

type CreateProgram = (options: ts.CreateProgramOptions) => ts.Program;

const EMITTED_JAVASCRIPT = /(?<!\.d)\.(?:[cm]?js|jsx)(?:\.map)?$/;

export function proxyCreateProgram(ts: TypeScript, original: TypeScript["createProgram"]): CreateProgram {
  // Volar sets a language up once for each set of options, and keeps it for the later programs of a watch.
  const languages = new WeakMap<ts.CompilerOptions, Language<string>>();
  const createMapped = volar.proxyCreateProgram(ts, original, (_, { options }) => ({
    languagePlugins: [createLanguagePlugin(ts)],
    setup(language) {
      reconsiderOnEdit(language);
      languages.set(options, language);
    },
  }));
  return (creation) => {
    const program = createMapped(creation);
    refine(ts, languages.get(creation.options)!, program, creation.host!);
    return program;
  };
}

/** Keeps the `.tsbuildinfo` of plain `tsc`, or of another release, from being trusted. */
export function getLanguagePluginsVersion(): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return `demerara.${(require("../../package.json") as { version: string }).version}`;
}

function refine(ts: TypeScript, language: Language<string>, program: ts.Program, host: ts.CompilerHost): void {
  const { getSyntacticDiagnostics, getDeclarationDiagnostics, emit } = program;

  program.getSyntacticDiagnostics = (only, token) =>
    (only ? [only] : program.getSourceFiles()).flatMap((file) => {
      const problems = diagnosticsOf(ts, language, file.fileName, "problems");
      return problems.length > 0 ? problems : getSyntacticDiagnostics(file, token);
    });

  program.getDeclarationDiagnostics = (...parameters) =>
    getDeclarationDiagnostics(...parameters).flatMap((one) => transformDiagnostic(language, one, program, true) ?? []);

  // JavaScript made from a translation would not run.
  program.emit = (file, write = host.writeFile, ...rest) =>
    emit(file, (name, ...content) => EMITTED_JAVASCRIPT.test(name) || write(name, ...content), ...rest);
}
