import type { Token } from "./tokens.js";

const OPEN_ESCAPE = /^\\(?:[ckpPq]|x[\dA-Fa-f]?|u[\dA-Fa-f]{0,3}|[upPq]\{(?:\\u\{\w*\}|[^}])*|k<[^>]*)?$/;
const OPEN_OCTAL_ESCAPE = /^\\[0-7]{1,2}$/;
const OPEN_GROUP_HEAD = /^\(\?(?:[a-z-]*|<(?![=!])[^>]*)$/;
const OPEN_QUANTIFIER = /^\{[\d,]*$/;
// JavaScript reads \${x} in a template as text, so the tag never sees that hole. \${2} is two dollar signs.
const ESCAPED_HOLE = /^\\\$\{(?![\d,]+\})[^}]*\}/;

/** Throws if any hole stands where its value would become part of the syntax around it. */
export function checkHoles(tokens: readonly Token[], pieces: readonly string[]): void {
  let hole = 0;
  for (const [index, token] of tokens.entries()) {
    const [escaped] = (!token.inClass && ESCAPED_HOLE.exec(token.rest)) || [];
    if (escaped) throw new SyntaxError(`tag: ${escaped} puts a hole inside an escape. For plain text, write \\$\\{.`);
    if (hole === pieces.length - 1) continue;

    const place = token.kind === "hole" ? rangeAround(tokens, index) : constructLeftOpen(token);
    if (place) throw new SyntaxError(`tag: hole ${hole + 1} of \`${pieces.join("${…}")}\` stands ${place}.`);
    if (token.kind === "hole") hole++;
  }
}

function constructLeftOpen({ rest, inClass }: Token): string | undefined {
  if (OPEN_ESCAPE.test(rest) || (inClass && OPEN_OCTAL_ESCAPE.test(rest))) return "inside an escape";
  if (inClass) return undefined;
  if (OPEN_GROUP_HEAD.test(rest)) return "inside the head of a group";
  return OPEN_QUANTIFIER.test(rest) ? "inside a quantifier. For a plain brace, write \\{" : undefined;
}

/** A dash beside a hole could make a range, unless it is the first or last thing in its class. */
function rangeAround(tokens: readonly Token[], index: number): string | undefined {
  if (!tokens[index]!.inClass) return undefined;
  const endsRange = tokens[index - 1]!.text === "-" && tokens[index - 2]!.inClass;
  const startsRange = tokens[index + 1]?.text === "-" && tokens[index + 2]?.text !== "]";
  return endsRange || startsRange ? "at the end of a range. For a plain dash, write \\-" : undefined;
}
