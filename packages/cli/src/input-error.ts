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

/** Goes by the code, as an error that comes from the loader's thread has lost its identity. */
export function isInputError(error: unknown): error is SyntaxError {
  return error instanceof Error && "code" in error && error.code === CODE;
}

export function errorAt({ file, at }: Place, message: string): SyntaxError {
  if (!at) return inputError(`${file}: ${message}`);
  const { codeFrameColumns } = ownRequire("@babel/code-frame") as CodeFrame;
  const frame = codeFrameColumns(at.source, { start: { line: at.line, column: at.column + 1 } });
  return inputError(`${file}: ${message} (${at.line}:${at.column})\n\n${frame}`);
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
