import type { Dialect } from "../../dialect.js";
import type { Token } from "../../scan/token.js";
import { insert, type PathConstruct, replace } from "../construct.js";
import { entryStarts } from "./entry-starts.js";
import { carryPath, pathAt } from "./shape.js";

/**
 * Finds the paths with a `[` that nothing closes, as in `{ a[f(x].b: 1 }`. Their carrier is only opened, and never
 * parses. It lets the parser into the brackets, where the error is.
 */
export function findUnclosedPaths(tokens: Token[], dialect: Dialect): PathConstruct[] {
  if (!tokens.some(isUnclosed)) return [];
  return entryStarts(tokens).flatMap(({ index, brace, hasBase }) => {
    if (brace.role !== "object" && !hasBase) return [];
    const deleted = tokens[index]!.text === "delete" ? pathAt(tokens, index + 1, dialect) : undefined;
    const path = deleted ?? pathAt(tokens, index, dialect);
    if (!path || !isUnclosed(tokens[path.next])) return [];
    const opening = deleted ? replace(tokens[index]!, path.opening) : insert(path.start, path.opening);
    return carryPath(deleted ? "delete" : "path", path, opening);
  });
}

function isUnclosed(token: Token | undefined): boolean {
  return token?.text === "[" && token.partner < 0;
}
