import type { Lines, Position } from "../carrier/lines.js";
import type { Fault } from "../constructs/construct.js";
import { describeError, type ErrorCode } from "./catalogue.js";

/** A syntax error in the shape of Babel's. `read` throws these, with positions in the user's text. */
export interface LocatedError extends SyntaxError {
  loc: Position;
  pos: number;
  reasonCode?: string;
  /** Set if the error is from Demerara's catalogue, and not from the stock parser. */
  demerara?: { code: ErrorCode; end: Position };
}

export function isLocatedError(error: unknown): error is LocatedError {
  return typeof (error as LocatedError | undefined)?.pos === "number" && (error as LocatedError).loc !== undefined;
}

export function locate({ code, details, start, end }: Fault, lines: Lines): LocatedError {
  const loc = lines.positionAt(start);
  const error = new SyntaxError(`${describeError(code, details)} (${loc.line}:${loc.column})`);
  return Object.assign(error, { loc, pos: loc.index, demerara: { code, end: lines.positionAt(end) } });
}

/** Moves one of the stock parser's errors to `offset`, and keeps its words. */
export function moveError(error: LocatedError, offset: number, lines: Lines): LocatedError {
  const loc = lines.positionAt(offset);
  error.message = error.message.replace(/\(\d+:\d+\)$/, `(${loc.line}:${loc.column})`);
  return Object.assign(error, { loc, pos: loc.index });
}
