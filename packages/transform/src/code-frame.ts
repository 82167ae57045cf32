import { codeFrameColumns } from "@babel/code-frame";

interface Position {
  line: number;
  column: number;
}

/** Gives an error's message the file's name and a code frame, as Babel does. */
export function framed<Thrown extends Error>(
  error: Thrown,
  { filename = "unknown", source }: { filename?: string; source: string },
  start: Position | undefined,
  end?: Position,
): Thrown {
  const place = ({ line, column }: Position): Position => ({ line, column: column + 1 });
  const range = start && { start: place(start), end: end?.line === start.line ? place(end) : undefined };
  const message = `${filename}: ${error.message}${range ? `\n\n${codeFrameColumns(source, range)}` : ""}`;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}
