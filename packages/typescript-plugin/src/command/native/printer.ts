import path from "node:path";
import { isPretty } from "../pretty.js";
import { type Diagnostic, ERROR, type Native } from "./api.js";
import type { Compiled } from "./compile.js";

const HOST = {
  getCurrentDirectory: () => process.cwd(),
  getCanonicalFileName: (name: string) => name,
  getNewLine: () => "\n",
};
const CLEAR_SCREEN = "\x1b[2J\x1b[3J\x1b[H";

const grey = (text: string) => `\x1b[90m${text}\x1b[0m`;

export function relative(file: string): string {
  return path.relative(process.cwd(), file).replaceAll(path.sep, "/");
}

/** Prints as `tsc` does. The API formats a diagnostic, but not the lines around them. */
export class Printer {
  private readonly pretty: boolean;
  private errors: Diagnostic[] = [];

  constructor(
    private readonly native: Native,
    private readonly options: Record<string, unknown>,
  ) {
    this.pretty = isPretty(options);
  }

  project({ diagnostics, written, files, isReused }: Compiled, options: Record<string, unknown>): void {
    this.diagnostics(diagnostics);
    if (options.listEmittedFiles && !isReused) for (const file of written) this.write(`TSFILE: ${file}\n`);
    if (options.listFiles || options.listFilesOnly) for (const file of files) this.write(`${file}\n`);
  }

  diagnostics(diagnostics: readonly Diagnostic[]): void {
    const { formatDiagnostics, formatDiagnosticsWithColorAndContext } = this.native;
    this.errors = this.errors.concat(diagnostics.filter(({ category }) => category === ERROR));
    if (this.options.quiet) return;
    for (const one of diagnostics) {
      this.write(
        this.pretty ? `${formatDiagnosticsWithColorAndContext([one], HOST)}\n` : formatDiagnostics([one], HOST),
      );
    }
  }

  /** A line of a build or a watch, with the time. */
  status(message: string): void {
    const time = new Date().toLocaleTimeString("en-US", { timeStyle: "medium" }).replace(/\s/, " ").padStart(11, "0");
    this.write(`${this.pretty ? `[${grey(time)}]` : `${time} -`} ${message}\n\n`);
  }

  watchStart(message: string): void {
    if (!this.options.preserveWatchOutput) this.write(CLEAR_SCREEN);
    this.status(message);
  }

  watchSummary(): void {
    const { length } = this.errors;
    this.status(`Found ${length} error${length === 1 ? "" : "s"}. Watching for file changes.`);
  }

  summary(): void {
    const { errors } = this;
    if (!this.pretty || this.options.quiet || errors.length === 0) return;
    const byFile = new Map<string, { count: number; place: string }>();
    for (const { fileName, startPosition } of errors) {
      if (!fileName) continue;
      const place = relative(fileName) + grey(`:${startPosition!.line + 1}`);
      if (!byFile.has(fileName)) byFile.set(fileName, { count: 0, place });
      byFile.get(fileName)!.count++;
    }
    const rows = [...byFile.keys()].sort().map((file) => byFile.get(file)!);
    const count = `Found ${errors.length} error${errors.length === 1 ? "" : "s"}`;
    if (rows.length === 0) return this.write(`\n${count}.\n\n`);
    if (errors.length === 1) return this.write(`\n${count} in ${rows[0]!.place}\n\n`);
    if (rows.length === 1) return this.write(`\n${count} in the same file, starting at: ${rows[0]!.place}\n\n`);
    const table = rows.map((row) => `${String(row.count).padStart("Errors".length)}  ${row.place}\n`).join("");
    this.write(`\n${count} in ${rows.length} files.\n\nErrors  Files\n${table}\n`);
  }

  private write(text: string): void {
    process.stdout.write(text);
  }
}
