import path from "node:path";
import { decodeSource } from "../compile/decode-source.js";
import { readFile, writeToStderr } from "../file-system.js";
import { orNothing } from "../input-error.js";
import { ownRequire } from "../own-package.js";
import { type Format, sourceKind } from "../project/extensions.js";
import { defaultSettings, Project } from "../project/project.js";
import { HELPERS_FOLDER } from "./own-helpers.js";
import { apartFromProgram } from "./program-state.js";
import { type Runnable, Runnables } from "./runnables.js";

interface LoadOptions {
  /** Takes the place of what the files around the source say. */
  format?: Format;
  /** An ES module is to become CommonJS. */
  asCommonJs?: boolean;
  /** `imports` must be filled in, even for a standard file. */
  listsImports?: boolean;
}

// In a checkout or a linked install, no node_modules in the path tells that these are compiled already.
const OWN_FOLDERS = [path.dirname(ownRequire.resolve("../package.json")), HELPERS_FOLDER];

// It loads the reader, which a cached run of TypeScript does without.
const plain = () => ownRequire("./loader/plain-javascript.js") as typeof import("./plain-javascript.js");

const MODULE_STATEMENT = /^[ \t]*(?:import[\s{*"']|export[\s{*])/m;

/** The program's own files, compiled on demand. */
export class Sources {
  readonly project = new Project();
  /** The URL of the program's entry, if Node imports it. */
  entry: string | undefined;
  /** What was last handed to Node for each file, on this thread. */
  readonly running = new Map<string, Runnable>();
  readonly #runnables = new Runnables();
  #compiling = false;

  /** Whether the file is the loader's to compile. The compiler's own, which load during a compile, never are. */
  includes(file: string): boolean {
    if (this.#compiling || OWN_FOLDERS.some((folder) => file.startsWith(folder + path.sep))) return false;
    const inPackage = file.includes(`${path.sep}node_modules${path.sep}`);
    // A script with a `#!` line often has no extension.
    if (path.extname(file) === "") return !inPackage && !file.endsWith(path.sep);
    return sourceKind(file) !== undefined && !(inPackage && /\.[cm]?js$/.test(file));
  }

  /** A guess that needs no parse. Nothing where Node's own is as good. */
  likelyFormat(file: string, bytes: Buffer | undefined): Format | undefined {
    const declared = orNothing(() => this.project.declaredFormat(file));
    if (declared || MODULE_STATEMENT.test(bytes?.toString() ?? "")) return declared ?? "module";
    return /^(\.js)?$/.test(path.extname(file)) ? undefined : "commonjs";
  }

  /** What to run for a file. `content` is what Node read of it, and a string there may have been decoded wrongly. */
  load(file: string, content?: string | Buffer, options: LoadOptions = {}): Runnable {
    const given = content ?? readFile(file) ?? "";
    const text = given.toString();
    const isJavaScript = !sourceKind(file)?.typescript;
    const declared = options.format ?? orNothing(() => this.project.declaredFormat(file));
    const mayBePlain = isJavaScript && !options.asCommonJs && !options.listsImports;

    return this.#asCompiler(() => {
      const format = mayBePlain ? plain().plainFormat(text, file, declared) : undefined;
      if (format) return asItIs(format);
      try {
        return this.#compile(file, given, options);
      } catch (error) {
        const standard = mayBePlain ? this.#standardFormat(file, text, declared) : undefined;
        if (!standard) throw error;
        return asItIs(standard);
      }
    });
  }

  /** Notes that Node is about to run a file, and prints its warnings the first time. */
  announce(file: string, runnable: Runnable): Runnable {
    if (!this.running.has(file)) for (const warning of runnable.warnings) writeToStderr(`${warning}\n\n`);
    this.running.set(file, runnable);
    return runnable;
  }

  #asCompiler(step: () => Runnable): Runnable {
    this.#compiling = true;
    try {
      return apartFromProgram(step);
    } finally {
      this.#compiling = false;
    }
  }

  #compile(file: string, content: string | Buffer, { format, asCommonJs }: LoadOptions): Runnable {
    const text = content.toString();
    const isMisread = typeof content === "string" && /[\ufffd\0]/.test(content);
    const source = decodeSource((isMisread && readFile(file)) || Buffer.from(content), file);
    const settings = { ...this.project.settings(file), ...(format && { format }) };
    const runnable = this.#runnables.get({ file, source, settings, asCommonJs }, this.project);
    return source === text ? runnable : { ...runnable, code: runnable.code ?? source };
  }

  /** What Node would run as it is must not be stopped by a broken configuration, an encoding or our parser. */
  #standardFormat(file: string, text: string, declared: Format | undefined): Format | undefined {
    const job = { file, source: text, settings: defaultSettings(file, declared) };
    try {
      const { code, format } = this.#runnables.get(job);
      return code === undefined ? format : undefined;
    } catch (error) {
      return (error as Error).message.includes("[demerara/") ? undefined : plain().acceptedFormat(text, declared);
    }
  }
}

function asItIs(format: Format): Runnable {
  return { format, imports: [], warnings: [] };
}
