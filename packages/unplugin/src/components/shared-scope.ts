// A component's scripts and its template share one scope, though each is lowered alone.
import { getOuterBindingIdentifiers, isDeclaration } from "@babel/types";
import { tryRead } from "../source/read-script.js";
import type { ScriptBlock } from "./blocks.js";

export function namesIn(text: string): string[] {
  return text.match(/[\p{ID_Continue}$]+/gu) ?? [];
}

/** What the scripts declare at their top level, where that decides whether a name such as `Tuple` is free. */
export function declaredNames(source: string, scripts: readonly ScriptBlock[], file: string): string[] {
  if (!/\b(?:Record(?!<)|Tuple|BuiltInModule)\b/.test(source)) return [];
  return scripts.flatMap(({ start, end, language }) => {
    const body = tryRead(source.slice(start, end), { file, language })?.ast.program.body ?? [];
    return body.flatMap((node) => (isDeclaration(node) ? Object.keys(getOuterBindingIdentifiers(node)) : []));
  });
}
