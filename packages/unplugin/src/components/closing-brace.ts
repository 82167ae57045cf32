const LEXEME = /\s+|\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'|[\w$]+|[^]/y;
const REGEXP = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{|$)/y;
const BEFORE_REGEXP = /^(?:[-+*%&|^~<>=?:,;({[]|return|typeof|case|in|of|void|await)?$/;

/** The offset of the `}` that ends the JavaScript from `start`, or the end of the text if there is none. */
export function closingBrace(source: string, start: number): number {
  /** For each open brace, whether it is the hole of a template. */
  const open: boolean[] = [];
  let previous = "";
  let at = start;

  function take(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const text = pattern.exec(source)?.[0];
    at += text?.length ?? 0;
    return text;
  }

  while (at < source.length) {
    const mayBeRegExp = BEFORE_REGEXP.test(previous) && source[at + 1] !== "*";
    let lexeme = (mayBeRegExp && take(REGEXP)) || take(LEXEME)!;
    if (lexeme === "}" && open.length === 0) return at - 1;
    if (lexeme === "{") open.push(false);
    else if ((lexeme === "`" || (lexeme === "}" && open.pop())) && take(TEMPLATE_TEXT)?.endsWith("${")) {
      open.push(true);
      lexeme = "{";
    }
    // A `!` changes nothing: it follows a value or stands before one.
    if (!/^(?:\s|!|\/[/*])/.test(lexeme)) previous = lexeme;
  }
  return source.length;
}
