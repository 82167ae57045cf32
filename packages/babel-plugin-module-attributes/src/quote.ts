const ESCAPES: Record<string, string> = { "'": "\\'", "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };
const UNSAFE = /['\\\p{Cc}\u2028\u2029\ufeff]/gu;

/** What would end or derail a script that is put inside a page. */
const MARKUP = /<(?=\/script|!--)/gi;

// `replace` holds all its matches at once, at some 40 bytes each.
const PIECE = 2 ** 16;

/** A string literal for a data file's text. Single quotes keep JSON readable. */
export function quote(text: string): string {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; start += PIECE) {
    pieces.push(text.slice(start, start + PIECE).replace(UNSAFE, escape));
  }
  return `'${pieces.join("").replace(MARKUP, "\\u003c")}'`;
}

function escape(unit: string): string {
  return ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
