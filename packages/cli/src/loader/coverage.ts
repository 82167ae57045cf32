// V8 counts by offsets in the compiled code. Node's test runner takes them for offsets in the source, or maps them so
// roughly that whole functions go missing. So they are put right here, before the runner reads them.
import fs from "node:fs";
import { SourceMap, type SourceMapping } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { takeCoverage } from "node:v8";
import { threadId } from "node:worker_threads";
import { decodeSource } from "../compile/decode-source.js";
import { orNothing } from "../input-error.js";
import { splitSourceMap } from "../source-map-comment.js";
import { apartFromProgram } from "./program-state.js";
import type { Sources } from "./sources.js";

interface Range {
  startOffset: number;
  endOffset: number;
}

interface Script {
  url: string;
  functions: { ranges: Range[] }[];
}

interface Report {
  result: Script[];
  "source-map-cache"?: Record<string, unknown>;
}

/** A child of the runner reports as it exits, and a process that runs its own tests reports before that. */
export function correctCoverageAt(event: "exit" | "beforeExit", sources: Sources): void {
  const correct = () => apartFromProgram(() => correctCoverage(sources));
  if (event === "beforeExit") return void process.prependOnceListener(event, correct);
  // Not a listener, as those that the program adds later must count too.
  const emit = process.emit as (...args: unknown[]) => boolean;
  process.emit = function (this: unknown, ...args: unknown[]) {
    const result = emit.apply(this, args);
    if (args[0] === event) correct();
    return result;
  } as typeof process.emit;
}

/** Taking the counts resets them, so the report that Node writes last has nothing of the program's. */
function correctCoverage(sources: Sources): void {
  const folder = process.env.NODE_V8_COVERAGE;
  if (!folder) return;
  const isOwn = (name: string) => name.startsWith(`coverage-${process.pid}-`) && name.endsWith(`-${threadId}.json`);
  takeCoverage();
  for (const name of fs.readdirSync(folder).filter(isOwn)) {
    const file = path.join(folder, name);
    const report: Report = JSON.parse(fs.readFileSync(file, "utf8"));
    for (const script of report.result) {
      if (orNothing(() => moveToSource(script, sources))) delete report["source-map-cache"]?.[script.url];
    }
    // A last report in the same millisecond would take the same name.
    fs.rmSync(file);
    fs.writeFileSync(file.replace(/-\d+\.json$/, `-${threadId}0000.json`), JSON.stringify(report));
  }
}

function moveToSource(script: Script, sources: Sources): boolean {
  const file = script.url.startsWith("file:") ? fileURLToPath(script.url) : undefined;
  if (!file || !sources.includes(file)) return false;
  const compiled = (sources.running.get(file) ?? sources.load(file)).code;
  const { code, map } = splitSourceMap(compiled ?? "");
  if (!map) return false;
  const source = decodeSource(fs.readFileSync(file), file);
  const inSource = rangeMapper(code, new SourceMap(map), source);

  const move = (range: Range): Range[] => {
    const isWhole = range.startOffset === 0 && range.endOffset >= code.length;
    const moved = isWhole ? { startOffset: 0, endOffset: source.length } : inSource(range);
    return moved ? [{ ...range, ...moved }] : [];
  };
  script.functions = script.functions
    .filter(({ ranges }) => move(ranges[0]!).length > 0)
    .map((counts) => ({ ...counts, ranges: counts.ranges.flatMap(move) }));
  return true;
}

/** Gives nothing for a range of code that the compiler wrote. */
function rangeMapper(code: string, map: SourceMap, source: string): (range: Range) => Range | undefined {
  const codeLines = lineStarts(code);
  const sourceLines = lineStarts(source);

  function sourceOffset(offset: number): number | undefined {
    const line = lineAt(codeLines, offset);
    const column = offset - codeLines[line]!;
    const entry: Partial<SourceMapping> = map.findEntry(line, column);
    if (entry.originalSource === undefined || entry.generatedLine !== line) return undefined;
    const start = sourceLines[entry.originalLine!]! + entry.originalColumn!;
    const next = sourceLines[entry.originalLine! + 1] ?? source.length;
    return Math.min(start + column - entry.generatedColumn!, next - 1);
  }

  return ({ startOffset, endOffset }) => {
    const text = code.slice(startOffset, endOffset);
    if (text.trim() === "") return undefined;
    const start = sourceOffset(startOffset + text.length - text.trimStart().length);
    const last = sourceOffset(startOffset + text.trimEnd().length - 1);
    if (start === undefined || last === undefined || last < start) return undefined;
    return { startOffset: start, endOffset: last + 1 };
  };
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length)];
}

function lineAt(starts: number[], offset: number): number {
  let low = 0;
  for (let high = starts.length - 1; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
