import fs from "node:fs";
import path from "node:path";
import { isInside, realPath, statOf, writeAtomically } from "../file-system.js";
import { catalogueError, shown } from "../input-error.js";
import type { Layout } from "./layout.js";

const RECORD = { name: ".demerara-output.json", version: 1 };

/**
 * Writes and removes output, and never a source. Where the two folders lie one in the other, the output folder may
 * hold files written by hand, so only those that a record there lists as output are replaced.
 */
export class OutputFolder {
  readonly #outDir: string;
  readonly #sources: Set<string>;
  readonly #recorded: Set<string> | undefined;

  constructor({ root, outDir }: Layout, sources: string[]) {
    this.#outDir = outDir;
    this.#sources = new Set(sources.map(realPath));
    this.#recorded = isInside(root, outDir) || isInside(outDir, root) ? this.#readRecord() : undefined;
  }

  /** Records the outputs that are free to take, before any is written: the build may be stopped at any time. */
  claim(outputs: string[]): void {
    if (!this.#recorded) return;
    const files = [...new Set(outputs.filter((output) => !statOf(output)).map((output) => this.#name(output)))];
    if (files.every((name) => this.#recorded?.has(name))) return;
    for (const name of files) this.#recorded.add(name);
    const record = { version: RECORD.version, files: [...this.#recorded].sort() };
    writeAtomically(path.join(this.#outDir, RECORD.name), `${JSON.stringify(record, null, 2)}\n`);
  }

  write(output: string, content: string | Buffer, from: string, mode?: number): void {
    if (!this.#mayReplace(output))
      throw catalogueError({ file: from }, "output-over-source", { output: shown(output) });
    writeAtomically(output, content, mode);
  }

  remove(output: string): void {
    if (this.#mayReplace(output) && statOf(output)?.isFile()) fs.rmSync(output);
  }

  #mayReplace(output: string): boolean {
    if (!statOf(output)) return true;
    return !this.#sources.has(realPath(output)) && (this.#recorded?.has(this.#name(output)) ?? true);
  }

  #name(output: string): string {
    return path.relative(this.#outDir, output).replaceAll(path.sep, "/");
  }

  #readRecord(): Set<string> {
    try {
      const { version, files } = JSON.parse(fs.readFileSync(path.join(this.#outDir, RECORD.name), "utf8"));
      return new Set(version === RECORD.version ? files : []);
    } catch {
      return new Set(); // With no record to go by, nothing that is there is replaced.
    }
  }
}
