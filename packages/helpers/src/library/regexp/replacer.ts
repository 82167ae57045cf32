import { kindOf, requireString } from "../kind-of.js";
import { groupsOf, patternOf } from "./pattern.js";

interface Match {
  /** The matched text, then each group's. */
  captures: (string | undefined)[];
  start: number;
  end: number;
  input: string;
  groups?: Record<string, string | undefined>;
}

type Part = (match: Match) => string | undefined;

const REFERENCE = /(\$(?:[$&`']|\d\d?|<[^>]*>?))/;
const SYMBOLS: Record<string, Part> = {
  $$: () => "$",
  "$&": ({ captures }) => captures[0],
  "$`": ({ input, start }) => input.slice(0, start),
  "$'": ({ input, end }) => input.slice(end),
};

/** A function for `replace` and `replaceAll` that fills in `template`, whose group names are checked at once. */
export function replacer(regexp: RegExp, template: string): (matched: string, ...rest: unknown[]) => string {
  const pattern = patternOf(regexp);
  if (!pattern) throw new TypeError(`replacer takes a RegExp, but got ${kindOf(regexp)}.`);
  requireString(template, "replacer");

  const { count, names } = groupsOf(pattern);
  const parts = template.split(REFERENCE).map((text, index): Part => {
    if (index % 2 === 0) return () => text;
    return SYMBOLS[text] ?? (text.startsWith("$<") ? namedGroup(text, names) : numberedGroup(text, count));
  });

  return (matched, ...rest) => {
    const match = toMatch(matched, rest);
    return parts.reduce((text, part) => text + (part(match) ?? ""), "");
  };
}

function namedGroup(reference: string, names: string[]): Part {
  if (!reference.endsWith(">")) throw new SyntaxError(`replacer: ${reference} is not closed. Write $$ for a dollar.`);
  const name = reference.slice(2, -1);
  if (names.includes(name)) return ({ groups }) => groups?.[name];
  const known = names.length > 0 ? `Its groups are ${names.join(", ")}` : "It has no named groups";
  throw new SyntaxError(`replacer: the pattern has no group for ${reference}. ${known}.`);
}

/** `$12` is group 12 if there is one, else group 1 and a "2", else plain text. */
function numberedGroup(reference: string, count: number): Part {
  const end = Number(reference.slice(1)) > count ? 2 : 3;
  const number = Number(reference.slice(1, end));
  if (number < 1 || number > count) return () => reference;
  return ({ captures }) => (captures[number] ?? "") + reference.slice(end);
}

/** `replace` passes each group's text, then the position, the input and, if there are any, the named groups. */
function toMatch(matched: string, rest: unknown[]): Match {
  const count = rest.findIndex((item) => typeof item === "number");
  const [start, input, groups] = rest.slice(count) as [number, string, Match["groups"]];
  const captures = [matched, ...rest.slice(0, count)] as Match["captures"];
  return { captures, start, end: start + matched.length, input, groups };
}
