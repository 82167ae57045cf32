import { requireString } from "../kind-of.js";
import { graphemesOf } from "./graphemes.js";

/** `text` backwards, with each grapheme (a letter with its accents, a flag, a joined emoji) kept whole. */
export function reverse(text: string): string {
  requireString(text, "reverse");
  return graphemesOf(text).reverse().join("");
}
