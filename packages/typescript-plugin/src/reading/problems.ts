import {
  describeError,
  type ErrorCode,
  type ErrorDetails,
  type LocatedError,
  type Span,
  type Warning,
} from "@demerara/syntax";

/** An error or warning that TypeScript would not find in the translation. Its offsets are those of the source. */
export interface Problem extends Span {
  code: number;
  message: string;
}

/** TypeScript wants a number on every diagnostic. Demerara's own code is in the message. */
const COMPILE_ERROR = 990001;
const COMPILE_WARNING = 990002;

export const IDENTIFIER_EXPECTED = { code: 1003, message: "Identifier expected." };

export function compileError(code: ErrorCode, { start, end }: Span, details?: ErrorDetails): Problem {
  return { start, end, code: COMPILE_ERROR, message: describeError(code, details) };
}

/** Undefined if the error is the stock parser's: TypeScript has its own words for those. */
export function fromReader({ demerara, pos, message }: LocatedError): Problem | undefined {
  if (!demerara) return undefined;
  return { start: pos, end: demerara.end.index, code: COMPILE_ERROR, message: message.replace(/ \(\d+:\d+\)$/, "") };
}

export function fromWarning({ pos, end, message }: Warning): Problem {
  return { start: pos, end: end.index, code: COMPILE_WARNING, message };
}
