import type { Span } from "@demerara/syntax";
import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { isDefinitionEnabled } from "@volar/language-core";
import type { Problem } from "../../reading/problems.js";
import type { Translation } from "../../translate.js";
import { sourceMapOf, sourceSpanOf } from "../../translation/source-span.js";
import type { Diagnostic, Position } from "./api.js";

// Moves what TypeScript says of a translation to the user's text.

/** A diagnostic over this many lines or more is shown by its first two and its last two. */
const ELIDED_LINES = 5;

/** Undefined if it lies in generated text. */
export function inSource(diagnostic: Diagnostic, translations: Map<string, Translation>): Diagnostic | undefined {
  const { fileName = "", pos: start, end, code } = diagnostic;
  const relatedInformation = diagnostic.relatedInformation?.flatMap((one) => inSource(one, translations) ?? []);
  const translation = translations.get(fileName);
  if (!translation) return { ...diagnostic, relatedInformation };
  const span = sourceSpanOf(translation, { start, end }, code);
  return span && { ...diagnostic, relatedInformation, ...placed(translation.source, span) };
}

export function fromProblem(problem: Problem, category: number, fileName: string, source: string): Diagnostic {
  return { fileName, code: problem.code, category, text: problem.message, ...placed(source, problem) };
}

/** The source map of a declaration file. */
export function mapInSource(map: string, translation: Translation): string {
  const json = JSON.parse(map) as { mappings: string };
  const [from, to] = [lineStarts(translation.text), lineStarts(translation.source)];
  const move = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const [found] = sourceMapOf(translation).toSourceLocation(from[segment[2]]! + segment[3], isDefinitionEnabled);
    if (!found) return [segment[0]];
    const { line, character } = positionAt(to, found[0]);
    return [segment[0], segment[1], line, character];
  };
  return JSON.stringify({ ...json, mappings: encode(decode(json.mappings).map((line) => line.map(move))) });
}

export function placed(source: string, { start, end }: Span): Omit<Diagnostic, "code" | "category" | "text"> {
  const starts = lineStarts(source);
  const [startPosition, endPosition] = [positionAt(starts, start), positionAt(starts, end)];
  const all = Array.from(
    { length: endPosition.line - startPosition.line + 1 },
    (_, index) => startPosition.line + index,
  );
  const shown = all.length < ELIDED_LINES ? all : [...all.slice(0, 2), ...all.slice(-2)];
  const sourceLines = shown.map((line) => ({ line, text: source.slice(starts[line], starts[line + 1]) }));
  return { pos: start, end, startPosition, endPosition, sourceLines };
}

function lineStarts(text: string): number[] {
  return [0, ...Array.from(text.matchAll(/\r\n?|[\n\u2028\u2029]/g), (match) => match.index + match[0].length)];
}

function positionAt(starts: number[], offset: number): Position {
  const line = starts.findLastIndex((start) => start <= offset);
  return { line, character: offset - starts[line]! };
}
