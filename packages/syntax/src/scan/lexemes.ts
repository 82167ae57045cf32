// Where each kind of lexeme ends. One that is not closed ends early: the parser will report it.

const NAME = /(?:[$\p{ID_Continue}\u200c\u200d]+|\\u\{[\da-fA-F]*\}|\\u)+/uy;
const NUMBER = /0[box][\da-f_]*n?|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?[\d_]+)?n?/iy;
const SPACE = /\s/;
const LINE_END = /[\n\r\u2028\u2029]/g;

export function isLineBreak(code: number): boolean {
  return code === 10 || code === 13 || code === 0x2028 || code === 0x2029;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function matchEnd(pattern: RegExp, source: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(source) ? pattern.lastIndex : at;
}

export function lineEnd(source: string, at: number): number {
  LINE_END.lastIndex = at;
  return LINE_END.test(source) ? LINE_END.lastIndex - 1 : source.length;
}

/** The end of the next `closer`, or of the file. */
export function endOf(closer: string, source: string, at: number): number {
  const found = source.indexOf(closer, at);
  return found < 0 ? source.length : found + closer.length;
}

/** The end of the white space and comments at `at`. */
export function triviaEnd(source: string, at: number): number {
  for (;;) {
    const code = source.charCodeAt(at);
    if (code === 32 || (code >= 9 && code <= 13) || (code > 127 && SPACE.test(source[at]!))) at++;
    else if (code !== 47) return at;
    else if (source[at + 1] === "/") at = lineEnd(source, at);
    else if (source[at + 1] === "*") at = endOf("*/", source, at + 2);
    else return at;
  }
}

export function hasLineBreak(source: string, from: number, to: number): boolean {
  for (let at = from; at < to; at++) if (isLineBreak(source.charCodeAt(at))) return true;
  return false;
}

/** The end of the name at `at`, or `at` if there is none. */
export function nameEnd(source: string, at: number): number {
  for (; ; at++) {
    const code = source.charCodeAt(at);
    const letter = code | 32;
    if ((letter >= 97 && letter <= 122) || isDigit(code) || code === 36 || code === 95) continue;
    return code > 127 || code === 92 ? matchEnd(NAME, source, at) : at;
  }
}

export function numberEnd(source: string, at: number): number {
  return matchEnd(NUMBER, source, at);
}

export function stringEnd(source: string, start: number): number {
  for (let at = start + 1; at < source.length; at++) {
    const char = source[at];
    if (char === source[start]) return at + 1;
    if (char === "\n" || char === "\r") return at;
    if (char === "\\") at += source.startsWith("\r\n", at + 1) ? 2 : 1;
  }
  return source.length;
}

/** The end of the regular expression at `start`, or -1 if its line ends first. */
export function regExpEnd(source: string, start: number): number {
  let inClass = false;
  for (let at = start + 1; at < source.length && !isLineBreak(source.charCodeAt(at)); at++) {
    const char = source[at];
    if (char === "\\") at += isLineBreak(source.charCodeAt(at + 1)) ? 0 : 1;
    else if (char === "[") inClass = true;
    else if (char === "]") inClass = false;
    else if (char === "/" && !inClass) return nameEnd(source, at + 1);
  }
  return -1;
}

/** The position of the backtick or the `${` that ends the template text at `at`. */
export function templateTextEnd(source: string, at: number): number {
  for (; at < source.length; at++) {
    const char = source[at];
    if (char === "`" || (char === "$" && source[at + 1] === "{")) return at;
    if (char === "\\") at++;
  }
  return source.length;
}

const RESERVED = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
   function if implements import in instanceof interface let new null package private protected public return static
   super switch this throw true try typeof var void while with yield`.split(/\s+/),
);

/** Whether `name` is an identifier in a module. */
export function isIdentifier(name: string): boolean {
  return /^[$_\p{ID_Start}][$\p{ID_Continue}\u200c\u200d]*$/u.test(name) && !RESERVED.has(name);
}
