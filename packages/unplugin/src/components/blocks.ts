import type { Span } from "@demerara/syntax";
import type { Language } from "../source/script.js";

/** The text between `<script>` and `</script>`. */
export interface ScriptBlock extends Span {
  readonly language: Language;
}

/** Where a component holds JavaScript. */
export interface Outline {
  /** In the order of the text. */
  readonly scripts: readonly ScriptBlock[];
  /** The pieces of code outside them. One may have words of the template's own, as `item of items` has. */
  readonly expressions: readonly Span[];
}

const LANGUAGES: Record<string, Language> = {
  js: "js",
  javascript: "js",
  jsx: "jsx",
  ts: "ts",
  typescript: "ts",
  tsx: "tsx",
};

/** A block in any other language, such as CoffeeScript, is not a script to us. */
export function scriptBlock(span: Span, lang = "js"): ScriptBlock[] {
  return Object.hasOwn(LANGUAGES, lang) ? [{ ...span, language: LANGUAGES[lang]! }] : [];
}
