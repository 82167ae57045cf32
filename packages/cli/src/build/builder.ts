import path from "node:path";
import { setImmediate } from "node:timers/promises";
import { catalogueError, shown } from "../input-error.js";
import { sourceKind } from "../project/extensions.js";
import { Project } from "../project/project.js";
import { buildFile, type BuildContext, type BuiltFile } from "./build-file.js";
import { declarationsOf } from "./declarations.js";
import { listSources, outputOf, type Layout } from "./layout.js";
import { OutputFolder } from "./output-folder.js";
import { keepPackageType } from "./package-type.js";
import { Progress } from "./progress.js";

export interface BuildOptions {
  sourceMaps: boolean;
  declaration: boolean;
}

export interface Outcome {
  compiled: number;
  copied: number;
  errors: string[];
  /** Whether TypeScript printed errors as it wrote the declarations. */
  hasTypeErrors: boolean;
  warnings: string[];
  /** The name by which the output imports the helpers, if it does. */
  helpers: string | undefined;
}

/** Builds a tree, and remembers enough to build again only what a change reaches. */
export class Builder {
  /** The files whose last build succeeded. */
  readonly built = new Map<string, BuiltFile>();
  #outputs = new Set<string>();
  #declarations: string[] = [];

  constructor(
    readonly layout: Layout,
    private readonly options: BuildOptions,
  ) {}

  /** Builds the files that `changed` reaches and those that failed last time; without `changed`, all. */
  async build(changed?: Set<string>): Promise<Outcome> {
    const { layout, built } = this;
    const { sourceMaps, declaration } = this.options;
    const { files, errors } = listSources(layout);
    const folder = new OutputFolder(layout, files);
    const context = { layout, sourceMaps, folder, project: new Project() };
    for (const [file, { dataFiles }] of built) {
      if (!changed || [file, ...dataFiles].some((input) => changed.has(input))) built.delete(file);
    }

    const pending = files.filter((file) => !built.has(file));
    let hasTypeErrors = false;
    try {
      const writers = this.#prepareOutput(files, folder);
      errors.push(...(await this.#buildEach(pending, writers, context)));
      // TypeScript would only repeat a file's errors.
      if (declaration && errors.length === 0) hasTypeErrors = await this.#writeDeclarations(files, context);
    } catch (error) {
      errors.push((error as Error).message);
    }

    const done = pending.filter((file) => built.has(file));
    const compiled = done.filter(sourceKind).length;
    const warnings = done.flatMap((file) => built.get(file)!.warnings);
    const helpers = done.map((file) => built.get(file)!.helpers).find(Boolean);
    // A broken config fails every file near it, in the same words.
    return { compiled, copied: done.length - compiled, errors: [...new Set(errors)], hasTypeErrors, warnings, helpers };
  }

  /** Clears away the output of deleted files, and gives the files that would write each output. */
  #prepareOutput(files: string[], folder: OutputFolder): Map<string, string[]> {
    const writers = new Map<string, string[]>();
    for (const file of files) {
      for (const output of this.#outputsOf(file)) writers.set(output, [...(writers.get(output) ?? []), file]);
    }
    for (const output of this.#outputs) if (!writers.has(output)) folder.remove(output);
    this.#outputs = new Set(writers.keys());
    folder.claim([...this.#outputs]);
    if (!files.includes(path.join(this.layout.root, "package.json"))) keepPackageType(this.layout, folder);
    return writers;
  }

  async #buildEach(files: string[], writers: Map<string, string[]>, context: BuildContext): Promise<string[]> {
    const errors: string[] = [];
    const progress = new Progress(files.length);
    for (const file of files) {
      try {
        this.#refuseCollision(file, writers);
        this.built.set(file, buildFile(file, context));
      } catch (error) {
        const { message } = error as Error;
        errors.push("syscall" in (error as Error) ? `${file}: ${message}` : message);
      }
      progress.advance();
      await setImmediate();
    }
    progress.clear();
    return errors;
  }

  /** All of them each time, as a change to one file may change what another's types are inferred to be. */
  async #writeDeclarations(sources: string[], { layout, folder, project }: BuildContext): Promise<boolean> {
    const { files, hasErrors } = await declarationsOf(sources, layout, project);
    const outputs = files.map(({ output }) => output);
    for (const output of this.#declarations) {
      if (!outputs.includes(output) && !this.#outputs.has(output)) folder.remove(output);
    }
    this.#declarations = outputs;
    folder.claim(outputs);
    for (const { output, text, source } of files) folder.write(output, text, source);
    return hasErrors;
  }

  #refuseCollision(file: string, writers: Map<string, string[]>): void {
    for (const output of this.#outputsOf(file)) {
      const other = writers.get(output)?.find((writer) => writer !== file);
      if (other) throw catalogueError({ file }, "output-collision", { other: shown(other), output: shown(output) });
    }
  }

  #outputsOf(file: string): string[] {
    const output = outputOf(file, this.layout);
    return this.options.sourceMaps && sourceKind(file) ? [output, `${output}.map`] : [output];
  }
}
