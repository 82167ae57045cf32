import fs from "node:fs";
import { type Diagnostic, ERROR, type NativeConfig, type Program, WARNING } from "./api.js";
import { BuildInfo, type Outcome } from "./build-info.js";
import { Checkers } from "./checkers.js";
import { fromProblem, inSource, mapInSource, placed } from "./places.js";
import type { Loaded, Session } from "./session.js";

export interface Compiled extends Outcome {
  /** The files of the program. */
  files: readonly string[];
  /** Whether an earlier run had given this outcome. */
  isReused: boolean;
}

/** What `tsc` does with one project, but for its printing and its JavaScript. `force` ignores an earlier run. */
export async function compile(session: Session, config: NativeConfig, force = false): Promise<Compiled> {
  const loaded = await session.load(config);
  const { program, files } = loaded;
  const buildInfo = await BuildInfo.of(session, config);
  const known = force ? undefined : buildInfo?.read();
  if (known) return { ...known, files, isReused: true };

  const errors = [...config.errors, ...(await errorsOf(session, config, loaded))];
  const { noEmit, listFilesOnly, noEmitOnError } = config.options;
  const isHeldBack = !noEmit && Boolean(noEmitOnError) && errors.length > 0;
  const output = noEmit || listFilesOnly || isHeldBack ? undefined : await emit(session, program, config);
  const all = [...errors, ...(output?.diagnostics ?? []), ...ownDiagnostics(session, "warnings")];
  const diagnostics = session.native.sortAndDeduplicateDiagnostics(all);

  const isSkipped = isHeldBack || listFilesOnly || output?.isSkipped;
  const status = diagnostics.some(({ category }) => category === ERROR) ? (isSkipped ? 1 : 2) : 0;
  const outcome = { diagnostics, status, written: output?.written ?? [] };
  buildInfo?.write(outcome);
  return { ...outcome, files, isReused: false };
}

/** As in `tsc`, each kind of error holds back the kinds after it. */
async function errorsOf(session: Session, config: NativeConfig, loaded: Loaded): Promise<Diagnostic[]> {
  const { program, syntactic } = loaded;
  const { translations } = session;
  const { listFilesOnly, noEmit, declaration, composite } = config.options;
  const mapped = (list: readonly Diagnostic[]) => list.flatMap((one) => inSource(one, translations) ?? []);
  const isTypeScripts = ({ fileName = "" }: Diagnostic) => !translations.get(fileName)?.problems.length;

  const syntaxErrors = [...ownDiagnostics(session, "problems"), ...mapped(syntactic.filter(isTypeScripts))];
  if (syntaxErrors.length > 0) return syntaxErrors;
  const projectErrors = mapped(await program.getProgramDiagnostics());
  if (listFilesOnly || projectErrors.length > 0) return inConfig(session, config, projectErrors);

  const checkers = await Checkers.start(session, config, loaded);
  const globals = await checkers.missingGlobals();
  if (globals.length > 0 && config.options.noLib) return [...globals];
  const typeErrors = mapped([...globals, ...(await checkers.diagnostics("Semantic"))]);
  if (typeErrors.length > 0 || !noEmit || !(declaration || composite)) return typeErrors;
  return declarationErrors(session, await checkers.diagnostics("Declaration"));
}

function ownDiagnostics({ translations }: Session, list: "problems" | "warnings"): Diagnostic[] {
  const category = list === "problems" ? ERROR : WARNING;
  return [...translations].flatMap(([file, translation]) =>
    translation[list].map((problem) => fromProblem(problem, category, file, translation.source)),
  );
}

/** Only a program that is opened from its config, with no flags, knows where in that file an option stands. */
async function inConfig({ api }: Session, { options }: NativeConfig, errors: Diagnostic[]): Promise<Diagnostic[]> {
  const file = options.configFilePath as string | undefined;
  if (errors.length === 0 || !file || !fs.existsSync(file)) return errors;
  const project = (await api.createSnapshot({ openProjects: [file] })).getConfiguredProject(file);
  const located = (await project?.program.getProgramDiagnostics()) ?? [];
  return errors.map((one) => (one.fileName ? one : (located.find(({ text }) => text === one.text) ?? one)));
}

/** Each of these costs a file its declaration, so one in generated text is shown too, at the start of the file. */
function declarationErrors({ translations }: Session, errors: readonly Diagnostic[]): Diagnostic[] {
  return errors.map(
    (one) =>
      inSource(one, translations) ?? {
        ...one,
        ...placed(translations.get(one.fileName!)!.source, { start: 0, end: 0 }),
      },
  );
}

async function emit(session: Session, program: Program, { options }: NativeConfig) {
  const { outputFiles, diagnostics, emitSkipped } = await program.emitToString(session.native.EmitOnly.OnlyDts);
  // Most checks write nothing, and need not load it.
  const { publishable } = await import("../../emit/publishable.js");
  const written = new Map<string, string>();
  for (const [name, { text, sourceFileName = name }] of outputFiles) {
    if (name.endsWith(".map")) continue;
    const translation = session.translations.get(sourceFileName);
    const map = outputFiles.get(`${name}.map`)?.text;
    const made = publishable({ text, map: map && translation ? mapInSource(map, translation) : map }, sourceFileName);
    if (made.map) written.set(`${name}.map`, made.map);
    written.set(name, made.text);
  }
  for (const [name, text] of written) session.write(name, text);
  const hasDeclarations = Boolean(options.declaration || options.composite);
  return {
    written: [...written.keys()],
    diagnostics: declarationErrors(session, diagnostics),
    isSkipped: hasDeclarations && emitSkipped,
  };
}
