import path from "node:path";
import type { ErrorCode, ErrorDetails } from "@demerara/syntax";
import { ownRequire } from "./own-package.js";

const CODE = "ERR_DEMERARA_INPUT";

export interface Place {
  file: string;
  /** Lines count from 1 and columns from 0, as in Babel's own errors. */
  at?: { source: string; line: number; column: number };
}

/** A fault in the user's files. The message says it all, so the compiler's own stack is left out. */
export function inputError(message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { code: CODE, stack: `SyntaxError: ${message}` });
}

/** For an error whose class and code are Node's to choose, but whose message says it all. */
export function markAsInputError<Thrown>(error: Thrown): Thrown {
  if (error instanceof Error) Reflect.defineProperty(error, CODE, { value: true, configurable: true });
  return error;
}

/** Goes by a property, as an error that comes from the loader's thread has lost its identity. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && (CODE in error || ("code" in error && error.code === CODE));
}

/** For a step whose failure is not ours to report: Node's own error, or a later step's, will say more. */
export function orNothing<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

export function errorAt(place: Place, message: string): SyntaxError {
  return inputError(framed(place, message));
}

export function framed({ file, at }: Place, message: string): string {
  if (!at) return `${file}: ${message}`;
  const { codeFrameColumns } = ownRequire("@babel/code-frame") as CodeFrame;
  const frame = codeFrameColumns(at.source, { start: { line: at.line, column: at.column + 1 } });
  return `${file}: ${message} (${at.line}:${at.column})\n\n${frame}`;
}

export function catalogueError(place: Place, code: ErrorCode, details?: ErrorDetails): SyntaxError {
  const { describeError } = ownRequire("@demerara/syntax") as typeof import("@demerara/syntax");
  return errorAt(place, describeError(code, details));
}

/** A path as the user would type it. */
export function shown(file: string): string {
  const relative = path.relative(process.cwd(), file) || ".";
  return relative.startsWith("..") ? file : relative;
}

interface CodeFrame {
  codeFrameColumns(source: string, location: { start: { line: number; column: number } }): string;
}
