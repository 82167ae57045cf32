import { isDependency } from "@demerara/syntax";
import { readFileSync } from "node:fs";
import { errorAt } from "../source/located-error.js";
import type { Script } from "../source/script.js";

const NEGATION = /(?<=\s|\*\/)!in(?:stanceof)?(?![\w$])/;

export function isAstro(file: string): boolean {
  return file.endsWith(".astro");
}

/** These components are not lowered. Astro refuses the other constructs, but takes `a !in b` for `a! in b`. */
export function refuseNegation({ file, options }: Script): void {
  if (options.negatedIn === false || isDependency(file)) return;
  // Astro's own plugin may have compiled the text that we are given.
  const source = readFileSync(file, "utf8");
  const found = NEGATION.exec(source);
  if (found) throw errorAt(file, source, found.index, "negation-in-astro");
}
