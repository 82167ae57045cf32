export interface Token {
  /** A bracket, or the text of a key or of a primitive. */
  source: string;
  offset: number;
  isKey: boolean;
}

/** The tokens of `text`, which must be valid JSON, less its commas and colons. */
export function* tokensOf(text: string): Generator<Token, void, undefined> {
  const start = /["[\]{}]|[\w.+-]+/g;
  const colon = /\s*:/y;
  for (let match; (match = start.exec(text));) {
    const offset = match.index;
    const isString = match[0] === '"';
    if (isString) start.lastIndex = colon.lastIndex = endOfString(text, offset);
    yield { source: text.slice(offset, start.lastIndex), offset, isKey: isString && colon.test(text) };
  }
}

// A loop, as a pattern would run out of stack on a long string with many escapes.
function endOfString(text: string, start: number): number {
  let offset = start + 1;
  while (text[offset] !== '"') offset += text[offset] === "\\" ? 2 : 1;
  return offset + 1;
}
