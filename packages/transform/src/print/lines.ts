export const LINE_BREAK = /\r\n?|[\n\u2028\u2029]/g;

/** The number of items whose `keyOf` is below `limit`, in a list that is sorted by it. */
export function countBelow<Item>(items: readonly Item[], limit: number, keyOf: (item: Item) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(items[middle]!) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function countBreaks(text: string): number {
  return text.match(LINE_BREAK)?.length ?? 0;
}

/** The lines of a text, counted from 0 as in a source map. */
export class Lines {
  readonly starts = [0];
  /** The text's own way to end a line. */
  readonly lineBreak: string;

  constructor(private readonly text: string) {
    for (const { index, 0: found } of text.matchAll(LINE_BREAK)) this.starts.push(index + found.length);
    this.lineBreak = text[(this.starts[1] ?? 0) - 2] === "\r" ? "\r\n" : "\n";
  }

  lineAt(offset: number): number {
    return countBelow(this.starts, offset + 1, (start) => start) - 1;
  }

  indentOf(line: number): string {
    const indent = /[ \t]*/y;
    indent.lastIndex = this.starts[line]!;
    return indent.exec(this.text)![0];
  }
}
