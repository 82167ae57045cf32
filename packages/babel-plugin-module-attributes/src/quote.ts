const ESCAPES: Record<string, string> = { "'": "\\'", "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

// The last two choices are for a script that ends up inside a page.
const UNSAFE = /['\\\p{Cc}\u2028\u2029\ufeff]|<(?=\/script)|<(?=!--)/giu;

/** A string literal for a data file's text. Single quotes keep JSON readable. */
export function quote(text: string): string {
  const escape = (unit: string): string => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `'${text.replace(UNSAFE, escape)}'`;
}
