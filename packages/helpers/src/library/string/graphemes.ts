const WINDOW = 256;
// For engines without Intl.Segmenter. It leaves out the rules for Hangul jamo, Indic conjuncts and prefix signs.
const GRAPHEME = /\r\n|\p{Cc}|(?:\p{RI}{2}|.)(?:\u200d\p{Extended_Pictographic}?|[\p{M}\p{Gr_Ext}\p{EMod}])*/gsu;

let segmenter: Intl.Segmenter | undefined;

export function graphemesOf(text: string): string[] {
  if (!Intl.Segmenter) return text.match(GRAPHEME) ?? [];
  segmenter ??= new Intl.Segmenter();

  // Node 20 copies the whole input for each segment, so a long text is read through a window.
  const graphemes: string[] = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const splitsPair = text.codePointAt(start + size - 1)! > 0xffff;
    const end = start + size + Number(splitsPair);
    const segments = [...segmenter.segment(text.slice(start, end))];
    // The last grapheme may go on past the window, so the next window starts with it.
    const advance = end < text.length ? segments.pop()!.index : end - start;
    for (const { segment } of segments) graphemes.push(segment);
    start += advance;
    size = advance === 0 ? size * 2 : WINDOW;
  }
  return graphemes;
}
