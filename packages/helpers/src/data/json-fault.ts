interface Fault {
  offset: number;
  cause: string;
}

type Expected = "a value" | "a key in double quotes" | '":"' | "a separator";

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const WORD = /[\w$.+-]{1,24}|[^]/uy;

/** The first place where `text` is not JSON. Engines differ on whether they give one. No recursion, so any depth works. */
export function findJsonFault(text: string): Fault | undefined {
  if (text.trim() === "") return { offset: 0, cause: "the file is empty" };
  const closers: string[] = [];
  let expected: Expected = "a value";
  let previous = 0;
  for (let offset = 0; ;) {
    offset = endOf(SPACE, text, offset)!;
    const character = text[offset];
    const closer = closers.at(-1);
    let next: number | Fault | undefined = offset + 1;
    if (expected === "a separator" && !closer) {
      return character === undefined ? undefined : unexpected(text, offset, "the end of the file");
    }
    if (closer && character === closer && (expected === "a separator" || "[{".includes(text[previous]!))) {
      closers.pop();
      expected = "a separator";
    } else if (closer && character === closer && text[previous] === ",") {
      return { offset: previous, cause: "a trailing comma is not allowed" };
    } else if (expected === "a separator") {
      if (character !== ",") return unexpected(text, offset, `"," or "${closer}"`);
      expected = closer === "}" ? "a key in double quotes" : "a value";
    } else if (expected === '":"') {
      if (character !== ":") return unexpected(text, offset, expected);
      expected = "a value";
    } else if (expected === "a value" && (character === "{" || character === "[")) {
      closers.push(character === "{" ? "}" : "]");
      expected = character === "{" ? "a key in double quotes" : "a value";
    } else {
      if (character === '"') next = endOfString(text, offset);
      else next = expected === "a value" ? endOf(SCALAR, text, offset) : undefined;
      if (typeof next !== "number") return next ?? unexpected(text, offset, expected);
      expected = expected === "a value" ? "a separator" : '":"';
    }
    previous = offset;
    offset = next;
  }
}

function endOfString(text: string, start: number): number | Fault {
  for (let offset = start + 1; offset < text.length;) {
    const character = text[offset]!;
    if (character === '"') return offset + 1;
    if (character < " ") return { offset, cause: `a string holds an unescaped ${JSON.stringify(character)}` };
    const next = character === "\\" ? endOf(ESCAPE, text, offset) : offset + 1;
    if (!next) return { offset, cause: "a backslash starts no escape, and must be doubled" };
    offset = next;
  }
  return { offset: start, cause: "a string is not closed" };
}

function unexpected(text: string, offset: number, expected: string): Fault {
  if (/^\/[/*]/.test(text.slice(offset, offset + 2))) return { offset, cause: "a comment is not allowed" };
  const word = text.slice(offset, endOf(WORD, text, offset));
  return { offset, cause: `expected ${expected} but found ${word ? show(word) : "the end of the file"}` };
}

/** Spaces that are not JSON's look like nothing, so they are shown by number. */
function show(word: string): string {
  if (!/[\p{C}\p{Z}]/u.test(word)) return `\`${word}\``;
  return `U+${word.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

function endOf(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}
