import { kindOf } from "../kind-of.js";
import { embedPattern } from "./embed-pattern.js";
import { embedString } from "./embed-string.js";
import { checkHoles } from "./holes.js";
import { groupsOf, patternOf } from "./pattern.js";
import { type Token, tokenize } from "./tokens.js";

type Tag = (template: TemplateStringsArray, ...values: (string | RegExp)[]) => RegExp;

/** Builds a `RegExp`. A string in a hole matches literally, and a `RegExp` keeps its meaning. */
export function tag(template: TemplateStringsArray, ...values: (string | RegExp)[]): RegExp;
/** The same tag, for a `RegExp` with these flags. */
export function tag(flags?: string): Tag;
export function tag(first: TemplateStringsArray | string = "", ...values: (string | RegExp)[]): RegExp | Tag {
  if (typeof first !== "string") return build(first, values, "");
  const { flags } = new RegExp("", first);
  return (template, ...holes) => build(template, holes, flags);
}

function build(template: TemplateStringsArray, values: unknown[], flags: string): RegExp {
  if (!Array.isArray(template?.raw)) {
    throw new TypeError(`Write tag\`…\` or tag("flags")\`…\`. It was called with ${kindOf(template)}.`);
  }
  const tokens = tokenize(template.raw, flags);
  checkHoles(tokens, template.raw);

  // Embedded patterns bring groups, so the template's own groups get new numbers.
  const ownGroups: number[] = [];
  let groups = 0;
  let holes = 0;
  const parts = tokens.map((token, index) => {
    if (token.kind === "capture") ownGroups.push(++groups);
    if (token.kind !== "hole") return spell(token, tokens[index - 1]);

    const value = values[holes++];
    if (typeof value === "string") return embedString(value, token);
    const pattern = patternOf(value);
    if (!pattern) throw new TypeError(`tag: hole ${holes} takes a string or a RegExp, but got ${kindOf(value)}.`);
    const unit = embedPattern(pattern, token, groups);
    groups += groupsOf(pattern).count;
    return unit;
  });

  const renumbered = (part: string, index: number): string =>
    tokens[index]!.kind === "back-reference" && groups > ownGroups.length ? renumber(part, ownGroups) : part;
  return new RegExp(parts.map(renumbered).join(""), flags);
}

function spell({ text, inClass }: Token, previous: Token | undefined): string {
  // The backslash belongs to the template, and the u flag would refuse it.
  if (text === "\\`") return "\\x60";
  // After an empty string, a bare caret would negate the class.
  return text === "^" && inClass && previous?.kind === "hole" ? "\\^" : text;
}

function renumber(reference: string, ownGroups: number[]): string {
  const number = ownGroups[Number(reference.slice(1)) - 1];
  if (number) return `\\${number}`;
  throw new SyntaxError(
    `tag: ${reference} refers to none of the template's own groups. Name an embedded group instead.`,
  );
}
