import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Installation } from "../../typescript.js";
import type { Config } from "../compiler.js";

// The part of `typescript/async` that is used. This package is built with TypeScript 6, which has no such module.

export interface Position {
  line: number;
  character: number;
}

export interface Diagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  relatedInformation?: Diagnostic[];
}

export const WARNING = 0;
export const ERROR = 1;

export interface NativeConfig extends Config {
  errors: readonly Diagnostic[];
  raw?: Record<string, unknown>;
}

export interface Program {
  getSourceFileNames(): Promise<readonly string[]>;
  getSyntacticDiagnostics(): Promise<readonly Diagnostic[]>;
  getProgramDiagnostics(): Promise<readonly Diagnostic[]>;
  getGlobalDiagnostics(): Promise<readonly Diagnostic[]>;
  getSemanticDiagnostics(files: string[]): Promise<readonly Diagnostic[]>;
  getDeclarationDiagnostics(files: string[]): Promise<readonly Diagnostic[]>;
  emitToString(only: number): Promise<Emitted>;
  getProject(): { checker: { getTypeAtPosition(file: string, position: number): Promise<Type | undefined> } };
}

export interface Emitted {
  emitSkipped: boolean;
  diagnostics: readonly Diagnostic[];
  outputFiles: ReadonlyMap<string, { text: string; sourceFileName?: string }>;
}

export interface Type {
  value?: unknown;
  getTypes?(): Promise<readonly Type[] | undefined>;
}

export interface Snapshot {
  operation: { createdPrograms: Program[] };
  getConfiguredProject(file: string): { program: Program } | undefined;
}

export interface Api {
  parseCommandLine(args: string[]): Promise<NativeConfig>;
  parseConfigFile(file: string): Promise<NativeConfig>;
  readConfigFile(file: string): Promise<{ error?: Diagnostic }>;
  parseJsonConfigFileContent(json: object, options: { configFileName: string }): Promise<NativeConfig>;
  getTsBuildInfoEmitOutputFilePath(options: object): Promise<string | undefined>;
  createSnapshot(changes: object): Promise<Snapshot>;
  close(): Promise<void>;
}

/** The modules `typescript/async` and `typescript/fs`. */
export interface Native {
  API: new (options: { cwd: string; fs: object }) => Api;
  EmitOnly: { OnlyDts: number };
  formatDiagnostics(diagnostics: readonly Diagnostic[], host: object): string;
  formatDiagnosticsWithColorAndContext(diagnostics: readonly Diagnostic[], host: object): string;
  sortAndDeduplicateDiagnostics(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
  serverFS: { useOS: symbol };
  installation: Installation;
}

export async function loadNative(installation: Installation): Promise<Native> {
  const { resolve } = createRequire(path.join(installation.folder, "package.json"));
  const load = (name: string) => import(pathToFileURL(resolve(`typescript/${name}`)).href) as Promise<object>;
  const [api, fs] = await Promise.all([load("async"), load("fs")]);
  return { ...api, ...fs, installation } as Native;
}
