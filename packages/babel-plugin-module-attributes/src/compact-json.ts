const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const SPACE = 0x20;

/**
 * Valid JSON without the space between its tokens, which no minifier would take out of a string.
 * Parsing and printing it would lose `-0` and `1e999`.
 */
export function compactJson(text: string): string {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  let isInString = false;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index]!;
    if (byte === QUOTE) isInString = !isInString;
    if (isInString || byte > SPACE) bytes[length++] = byte;
    if (byte === BACKSLASH) bytes[length++] = bytes[++index]!;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}
