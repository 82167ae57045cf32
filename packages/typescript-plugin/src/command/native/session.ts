import fs from "node:fs";
import path from "node:path";
import { mayHaveStandardUse } from "../../reading/read-file.js";
import { isTranslatable, translate, type Translation } from "../../translate.js";
import type { Mode } from "../../translation/translator.js";
import type { Api, Diagnostic, Native, NativeConfig, Program } from "./api.js";

/** Is told of each file before it is read, of each folder before it is listed, and of each file that was written. */
export type Observer = Record<"file" | "folder" | "output", (name: string) => void>;

export interface SessionOptions {
  mode?: Mode;
  observer?: Observer;
}

export interface Loaded {
  program: Program;
  files: readonly string[];
  syntactic: readonly Diagnostic[];
}

/** One process of the native compiler, which gets a translation when it asks for a file that needs one. */
export class Session {
  readonly api: Api;
  readonly translations = new Map<string, Translation>();
  /** The text of each script that was read, and `undefined` for any other file. */
  readonly inputs = new Map<string, string | undefined>();
  private readonly examined = new Set<string>();

  constructor(
    readonly native: Native,
    private readonly options: SessionOptions = {},
  ) {
    const { useOS } = native.serverFS;
    const { observer } = options;
    const left = ["directoryExists", "fileExists", "realpath", "stat", "writeFile", "removeFile"];
    const callbacks = {
      ...Object.fromEntries(left.map((name) => [name, useOS])),
      getAccessibleEntries: observer ? (folder: string) => (observer.folder(folder), useOS) : useOS,
      readFile: (file: string) => this.read(file) ?? useOS,
    };
    this.api = new native.API({ cwd: process.cwd(), fs: callbacks });
  }

  /**
   * Nearly all new syntax is a syntax error to TypeScript, whose parser is far quicker than our scan. So it reads the
   * files as they are, and again with a translation for those that it refuses.
   */
  async load(config: NativeConfig): Promise<Loaded> {
    for (let changed: string[] = []; ;) {
      const program = (await this.createPrograms(config, 1, changed))[0]!;
      const syntactic = await program.getSyntacticDiagnostics();
      changed = [...new Set(syntactic.flatMap(({ fileName }) => fileName ?? []))].filter((file) => this.examine(file));
      if (changed.length === 0) return { program, syntactic, files: await program.getSourceFileNames() };
    }
  }

  /** Programs of one process share the trees of their files. Those that have `changed` are read again. */
  async createPrograms(config: NativeConfig, count: number, changed: string[] = []): Promise<Program[]> {
    const { fileNames, options, projectReferences } = config;
    const compilerOptions = {
      ...options,
      // The API would read the sources of a referenced project, as an editor does. `tsc` reads its declarations.
      disableSourceOfProjectReferenceRedirect: true,
      // An error in generated text must not hold back the output.
      noEmitOnError: false,
    };
    const createPrograms = Array(count).fill({ rootFiles: fileNames, compilerOptions, options: { projectReferences } });
    return (await this.api.createSnapshot({ createPrograms, fileNotifications: { changed } })).operation
      .createdPrograms;
  }

  /** Leaves a file that has this text as it is, so that no watcher takes it for an edit. */
  write(file: string, text: string): void {
    if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === text) return;
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
    this.options.observer?.output(file);
  }

  private read(file: string): string | undefined {
    if (!this.inputs.has(file)) {
      this.options.observer?.file(file);
      const source = isTranslatable(file) ? readSource(file) : undefined;
      this.inputs.set(file, source);
      if (source !== undefined && mayHaveStandardUse(source)) this.examine(file);
    }
    return this.translations.get(file)?.text;
  }

  /** Whether the file gets a translation that it did not have. */
  private examine(file: string): boolean {
    const source = this.inputs.get(file);
    if (source === undefined || this.examined.has(file)) return false;
    this.examined.add(file);
    const translation = translate(file, source, this.options.mode);
    if (translation) this.translations.set(file, translation);
    return translation !== undefined;
  }
}

export async function withSession<Result>(
  native: Native,
  options: SessionOptions,
  task: (session: Session) => Promise<Result>,
): Promise<Result> {
  const session = new Session(native, options);
  try {
    return await task(session);
  } finally {
    await session.api.close();
  }
}

/** As TypeScript decodes it. If it cannot be read, TypeScript will say so. */
function readSource(file: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = fs.readFileSync(file);
  } catch {
    return undefined;
  }
  if (bytes[0] === 0xfe && bytes[1] === 0xff && bytes.length % 2 === 0) bytes.swap16();
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\uFEFF/, "");
}
