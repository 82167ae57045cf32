import { RegExpParser } from "@eslint-community/regexpp";
import { kindOf, requireString } from "../kind-of.js";
import { patternOf } from "./pattern.js";
import { Places } from "./places.js";
import { stepOver } from "./steps.js";

/** A function that tells whether `regexp` matches all of a text, might match a longer one, or neither. */
export function partial(regexp: RegExp): (text: string) => "match" | "partial" | "none" {
  const pattern = patternOf(regexp);
  if (!pattern) throw new TypeError(`partial takes a RegExp, but got ${kindOf(regexp)}.`);
  const { source } = pattern;
  const flags = pattern.flags.replace(/[dgy]/g, "");
  const mode = { unicode: flags.includes("u"), unicodeSets: flags.includes("v") };
  const step = stepOver(new RegExpParser().parsePattern(source, 0, source.length, mode), flags);
  // Not ^ and $, which under the m flag would also hold at a line break.
  const whole = new RegExp(`(?:${source})(?![\\s\\S])`, `${flags}y`);

  return (text) => {
    requireString(text, "The function from partial");
    whole.lastIndex = 0;
    if (whole.test(text)) return "match";
    const places = new Places(text);
    return [...step(new Set(places.at(0)), places)].some((place) => places.isEnd(place)) ? "partial" : "none";
  };
}
