import { groupsOf, type Pattern } from "./pattern.js";
import { type Scope, type Token, tokenize } from "./tokens.js";

const ANY = "[\\s\\S]";
const NOT_LINE_END = "[^\\n\\r\\u2028\\u2029]";

/** The tokens that depend on a flag, each with spellings that mean the same under any flags. */
const SPELLINGS: Record<string, { flag: string; on: string; off: string } | undefined> = {
  ".": { flag: "s", on: ANY, off: NOT_LINE_END },
  "^": { flag: "m", on: `(?<!${NOT_LINE_END})`, off: `(?<!${ANY})` },
  $: { flag: "m", on: `(?!${NOT_LINE_END})`, off: `(?!${ANY})` },
};

/** One unit that means at `hole` what `pattern` means alone. */
export function embedPattern(pattern: Pattern, hole: Scope, groupsBefore: number): string {
  const tokens = tokenize([pattern.source], pattern.flags);
  const obstacle = obstacleTo(pattern, tokens, hole);
  if (obstacle) throw new SyntaxError(`tag cannot embed /${pattern.source}/${pattern.flags}: ${obstacle}.`);

  const respell = ({ kind, text, inClass, flags }: Token): string => {
    if (kind === "back-reference") return `\\${groupsBefore + Number(text.slice(1))}`;
    const spelling = inClass ? undefined : SPELLINGS[text];
    if (!spelling || pattern.flags.includes(spelling.flag) === hole.flags.includes(spelling.flag)) return text;
    return flags.includes(spelling.flag) ? spelling.on : spelling.off;
  };
  return `(?:${tokens.map(respell).join("")})`;
}

function obstacleTo(pattern: Pattern, tokens: Token[], hole: Scope): string | undefined {
  if (hole.inClass) return "a class holds characters, so only a string can go in it";
  const flag = [..."iuv"].find((letter) => pattern.flags.includes(letter) !== hole.flags.includes(letter));
  if (flag) return `give the ${flag} flag to both patterns or to neither`;

  const { count, names } = groupsOf(pattern);
  for (const { kind, text } of tokens) {
    if (kind !== "back-reference" && !text.startsWith("\\k")) continue;
    const refersToGroup = kind === "back-reference" ? Number(text.slice(1)) <= count : names.length > 0;
    if (!refersToGroup) return `${text} refers to none of its groups, but could refer to one outside it`;
    if (hole.inLookbehind) return `a lookbehind matches backwards, which changes the meaning of ${text}`;
  }
  return undefined;
}
