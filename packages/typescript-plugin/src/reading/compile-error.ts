import { describeError, type ErrorCode, type LocatedError, type Span } from "@demerara/syntax";
import type { Problem } from "./site.js";

/** TypeScript wants a number on every diagnostic. Demerara's own code is in the message. */
const COMPILE_ERROR = 990001;

export function compileError(code: ErrorCode, span: Span): Problem {
  return { ...span, code: COMPILE_ERROR, message: describeError(code) };
}

/** Undefined if the error is the stock parser's: TypeScript has its own words for those. */
export function fromReader({ demerara, pos, message }: LocatedError): Problem | undefined {
  if (!demerara) return undefined;
  return { start: pos, end: demerara.end.index, code: COMPILE_ERROR, message: message.replace(/ \(\d+:\d+\)$/, "") };
}
