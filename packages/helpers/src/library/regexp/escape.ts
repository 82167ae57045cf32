import { requireString } from "../kind-of.js";

const SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";
const CONTROL_CHARACTERS = "\t\n\v\f\r";
// A leading letter or digit could finish an escape that stands before the text, such as \c or \1.
const UNSAFE = /^[0-9A-Za-z]|[!-/:-@[-^`{-~\s\ud800-\udfff]/gu;

function escapeCharacter(character: string): string {
  if (SYNTAX_CHARACTERS.includes(character)) return `\\${character}`;
  const control = "tnvfr"[CONTROL_CHARACTERS.indexOf(character)];
  if (control) return `\\${control}`;
  const hex = character.charCodeAt(0).toString(16);
  return hex.length > 2 ? `\\u${hex}` : `\\x${hex}`;
}

const escape = (text: string): string => {
  requireString(text, "escape");
  return text.replace(UNSAFE, escapeCharacter);
};

/** The source of a pattern that matches `text` literally, as `RegExp.escape` gives it. */
const chosen: typeof escape = Reflect.get(RegExp, "escape") ?? escape;
export { chosen as escape };
