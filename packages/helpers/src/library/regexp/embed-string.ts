import { escape } from "./escape.js";
import type { Scope } from "./tokens.js";

const NO_CHARACTER = "\\P{Any}";

/** One unit that matches `text`. In a class, the unit is the set of its characters. */
export function embedString(text: string, { inClass, flags }: Scope): string {
  const literal = escape(text);
  if (!inClass) return `(?:${literal})`;
  if (flags.includes("v")) return `[${literal}]`;
  // With the u flag, two halves of a surrogate pair would join across the edge of the hole.
  const couldJoin = flags.includes("u") && /^$|\p{Surrogate}/u.test(text);
  return couldJoin ? NO_CHARACTER + literal + NO_CHARACTER : literal;
}
