/**
 * One character of each sort that `^`, `$` and `\b` can tell apart, and a pattern for the sort. The second is for the
 * two letters that are word characters only when case is ignored.
 */
export const SORTS: readonly (readonly [sample: string, pattern: RegExp])[] = [
  ["a", /\w/],
  ["\u017f", /[\u017f\u212a]/],
  ["\n", /[\n\r\u2028\u2029]/],
  [" ", /[^\w\u017f\u212a\n\r\u2028\u2029]/],
];

/** In place of a sort: the start or the end of the whole text. */
const EDGE = 4;
const CHOICES = 5;

export const sortOf = (character: string): number => SORTS.findIndex(([, pattern]) => pattern.test(character));

/**
 * The places that a match can reach in any text that is longer than `text` and starts with it. A place below its length
 * is an index. From there on the text is unknown, and a place is only the sorts of the characters on either side.
 */
export class Places {
  constructor(readonly text: string) {}

  /** The places that an index of the text, or its length, can be. */
  at(index: number): number[] {
    if (index < this.text.length) return [index];
    return this.after(index === 0 ? EDGE : sortOf(this.text[index - 1]!)).filter((place) => !this.isEnd(place));
  }

  /** The places after an unknown character of a sort. */
  after(sort: number): number[] {
    return Array.from({ length: CHOICES }, (_, next) => this.text.length + sort * CHOICES + next);
  }

  /** The sort of the character at `place`, or nothing where it is known. */
  sortAt(place: number): number | undefined {
    return place < this.text.length ? undefined : (place - this.text.length) % CHOICES;
  }

  isEnd(place: number): boolean {
    return this.sortAt(place) === EDGE;
  }

  /** A text and an index in it, at which an assertion holds just as it does at `place`. */
  sampleOf(place: number): [text: string, index: number] {
    const next = this.sortAt(place);
    if (next === undefined) return [this.text, place];
    const before = SORTS[Math.floor((place - this.text.length) / CHOICES)]?.[0] ?? "";
    return [before + (SORTS[next]?.[0] ?? ""), before.length];
  }
}

/** A part of a pattern: from the places where it may start, those where it may end. */
export type Step = (starts: Set<number>, places: Places) => Set<number>;

export function stepBy(endsFrom: (start: number, places: Places) => number[]): Step {
  return (starts, places) => new Set([...starts].flatMap((start) => endsFrom(start, places)));
}
