import { SORTS, sortOf, type Step, stepBy } from "./places.js";

/** As many as follow one lead surrogate. No block of this size holds both halves of a pair. */
const BLOCK = 0x400;

/** The step of a pattern that matches one character. The engine decides which, so case and properties are its own. */
export function characterStep(source: string, flags: string): Step {
  const byCodePoint = /[uv]/.test(flags);
  const here = new RegExp(source, `${flags}y`);
  const anywhere = new RegExp(source, `${flags}g`);
  const sortsMatched: boolean[] = [];

  function matchesSort(sort: number): boolean {
    const pattern = SORTS[sort]?.[1];
    if (!pattern) return false;
    // Only the last sort has characters past U+212A.
    const end = sort < SORTS.length - 1 ? 0x2400 : byCodePoint ? 0x110000 : 0x10000;
    for (let first = 0; first < end; first += BLOCK) {
      if (
        blockFrom(first)
          .match(anywhere)
          ?.some((found) => pattern.test(found))
      )
        return true;
    }
    return false;
  }

  return stepBy((start, places) => {
    const sort = places.sortAt(start);
    if (sort !== undefined) {
      sortsMatched[sort] ??= matchesSort(sort);
      return sortsMatched[sort] ? places.after(sort) : [];
    }

    const { text } = places;
    here.lastIndex = start;
    const ends = here.test(text) && here.lastIndex > start ? places.at(here.lastIndex) : [];
    // The text may stop between the halves of a surrogate pair.
    const isCut = byCodePoint && start === text.length - 1 && /[\ud800-\udbff]/.test(text[start]!);
    if (!isCut || !blockFrom(`${text[start]}\udc00`.codePointAt(0)!).match(anywhere)) return ends;
    return [...ends, ...places.after(sortOf(text[start]!))];
  });
}

function blockFrom(first: number): string {
  const codePoints: number[] = [];
  for (let offset = 0; offset < BLOCK; offset++) codePoints.push(first + offset);
  return String.fromCodePoint(...codePoints);
}
