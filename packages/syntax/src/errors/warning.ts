import type { Lines, Position } from "../carrier/lines.js";
import type { Fault } from "../constructs/construct.js";
import { describeError, type ErrorCode } from "./catalogue.js";

export interface Warning {
  code: ErrorCode;
  /** With the code and the fix, and without the place. */
  message: string;
  loc: Position;
  pos: number;
  end: Position;
}

export function toWarning({ code, details, start, end }: Fault, lines: Lines): Warning {
  const loc = lines.positionAt(start);
  return { code, message: describeError(code, details), loc, pos: loc.index, end: lines.positionAt(end) };
}
