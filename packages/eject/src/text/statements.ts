import type { Node } from "../analysis/tree.js";
import type { File } from "../file.js";
import { block } from "./layout.js";

/** The offsets of the parentheses after a statement's keyword. `last` is the last thing between them. */
export function headOf({ rewriter, source }: File, statement: Node, last: Node): { open: number; close: number } {
  const keyword = /^[a-z]+/.exec(source.slice(statement.start, statement.start + 6))![0];
  const open = rewriter.nextToken(statement.start + keyword.length);
  return { open, close: rewriter.nextToken(rewriter.outerSpan(last.declarations?.at(-1) ?? last).end) };
}

/** A block that runs `first`, and then the loop's own body, which keeps its braces if it declares a name of `seen`. */
export function loopBody({ rewriter, names, semicolon }: File, loop: Node, first: string[], seen: Set<string>): string {
  const { body } = loop;
  const comments = rewriter
    .takeComments({ start: loop.start, end: body.start })
    .map((comment) => rewriter.text(comment));
  const opens = body.type === "BlockStatement" && ![...seen].some((name) => names.declares(body, name));
  const start = opens ? body.start + 1 + rewriter.source.slice(body.start + 1, body.end).search(/\S/) : body.start;
  const rest =
    body.type === "EmptyStatement" ? "" : rewriter.text({ start, end: body.end - (opens ? 1 : 0) }).trimEnd();
  // Where the body starts on the loop's own line, its later lines are indented already.
  const isIndented = opens && !rewriter.hasLineBreak(body.start, start);
  const statements = isIndented ? rest.replaceAll(`\n${rewriter.unit}`, "\n") : rest;
  const guard = !semicolon && /^[([`+\-<]|^\/[^/*]/.test(statements) ? ";" : "";
  return block(rewriter, [...comments, ...first, ...(statements ? [guard + statements] : [])]);
}
