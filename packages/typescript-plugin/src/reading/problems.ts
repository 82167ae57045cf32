import { describeError, type ErrorCode, type ErrorDetails, type LocatedError, type Span } from "@demerara/syntax";
import type { CarriedTree } from "./carried-tree.js";
import type { Entry, Problem, Site } from "./site.js";

/** TypeScript wants a number on every diagnostic. Demerara's own code is in the message. */
const COMPILE_ERROR = 990001;
const IDENTIFIER_EXPECTED = { code: 1003, message: "Identifier expected." };

export function compileError(code: ErrorCode, { start, end }: Span, details?: ErrorDetails): Problem {
  return { start, end, code: COMPILE_ERROR, message: describeError(code, details) };
}

/** Undefined if the error is the stock parser's: TypeScript has its own words for those. */
export function fromReader({ demerara, pos, message }: LocatedError): Problem | undefined {
  if (!demerara) return undefined;
  return { start: pos, end: demerara.end.index, code: COMPILE_ERROR, message: message.replace(/ \(\d+:\d+\)$/, "") };
}

/** They come from the carrier, as in the translation some would fall on generated text. */
export function syntaxErrors(tree: CarriedTree, sites: Site[]): Problem[] {
  const parsed = tree.syntaxErrors.map(({ start, length, code, messageText }) => ({
    start: tree.toSource(start),
    end: tree.toSource(start + length),
    code,
    message: tree.ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
  const entries = sites.flatMap((site) => (site.kind === "literal" ? site.entries : []));
  return [...entries.flatMap((entry) => unfinished(tree, entry) ?? []), ...parsed];
}

/** A draft carrier completes a path that is being typed, so its parse shows no error there. */
function unfinished(tree: CarriedTree, entry: Entry): Problem | undefined {
  if (entry.kind !== "path" && entry.kind !== "delete") return undefined;
  const { key, end } = entry.steps.at(-1)!;
  if (key.start === key.end) return { ...key, ...IDENTIFIER_EXPECTED };
  const lacksColon = entry.kind === "path" && entry.end === end;
  return lacksColon ? compileError("path-without-value", entry, { path: tree.textOf(entry) }) : undefined;
}
