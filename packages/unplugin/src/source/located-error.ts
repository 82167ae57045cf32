import { describeError, type ErrorCode } from "@demerara/syntax";
import { framed } from "@demerara/transform";
import type { Place } from "./host.js";

/** An error of the catalogue, in the shape that Babel gives to the reader's. */
export function errorAt(file: string, source: string, offset: number, code: ErrorCode): Error {
  const loc = placeOf(source, offset);
  const error = new SyntaxError(`${describeError(code)} (${loc.line}:${loc.column})`);
  return framed(Object.assign(error, { loc }), { filename: file, source }, loc);
}

export function placeOf(source: string, offset: number): Place {
  const lines = source.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)!.length };
}
