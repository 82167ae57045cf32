import path from "node:path";
import type * as ts from "typescript";
import type { Installation } from "../../typescript.js";
import type { Compiler, Config, Place } from "../compiler.js";
import { type Edited, loadEdited } from "./load.js";
import { DESCRIBING } from "./program.js";
import { report } from "./report.js";

/** TypeScript 5.9 or 6, which runs in this process. */
export function classicCompiler(installation: Installation): Compiler {
  const ts = loadEdited(installation);
  return {
    run: (args) =>
      new Promise((resolve) =>
        ts.executeCommandLine({ ...ts.sys, write, exit: (status = 0) => resolve(status) }, () => {}, args),
      ),
    readConfig: async (file, json) => readConfig(ts, file, json),
    compile: async (config) => compile(ts, config),
    async literalsAt(config, places) {
      const program = programOf(ts, { ...config, options: { ...config.options, [DESCRIBING]: true } });
      return places.map((place) => literalsAt(ts, program, place));
    },
  };
}

/** `tsc` says that it is watching before it sets its watchers, and would miss a save that comes in between. */
function write(text: string): void {
  if (text.includes("Watching for file changes")) queueMicrotask(() => process.stdout.write(text));
  else process.stdout.write(text);
}

function readConfig(ts: Edited, file: string, json?: object): Config {
  const { config, error } = json ? { config: json } : ts.readConfigFile(file, ts.sys.readFile);
  const parsed = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(file), undefined, file);
  return error ? { ...parsed, errors: [error] } : parsed;
}

function programOf(ts: Edited, config: Config): ts.Program {
  const { fileNames: rootNames, options, projectReferences, errors } = config as ts.ParsedCommandLine;
  const host = ts.createCompilerHost(options);
  return ts.createProgram({ rootNames, options, projectReferences, configFileParsingDiagnostics: errors, host });
}

function compile(ts: Edited, config: Config): number {
  const program = programOf(ts, config);
  const syntactic = program.getSyntacticDiagnostics();
  const found = syntactic.length > 0 ? syntactic : ts.getPreEmitDiagnostics(program);
  const { diagnostics, emitSkipped } = program.emit();
  const errors = ts.sortAndDeduplicateDiagnostics([...found, ...diagnostics]);
  report(ts, errors, program.getCompilerOptions());
  if (errors.length === 0) return ts.ExitStatus.Success;
  const { DiagnosticsPresent_OutputsSkipped, DiagnosticsPresent_OutputsGenerated } = ts.ExitStatus;
  return emitSkipped ? DiagnosticsPresent_OutputsSkipped : DiagnosticsPresent_OutputsGenerated;
}

function literalsAt(ts: Edited, program: ts.Program, { file, offset }: Place): string[] {
  // Volar puts a blank as long as the source before a translation.
  const position = ts.sys.readFile(file)!.length + offset;
  const innermost = (node: ts.Node): ts.Node =>
    ts.forEachChild(node, (child) => (position < child.end ? innermost(child) : undefined)) ?? node;
  const type = program.getTypeChecker().getTypeAtLocation(innermost(program.getSourceFile(file)!));
  return (type.isUnion() ? type.types : [type]).map((one) => (one.isStringLiteral() ? one.value : "unknown"));
}
