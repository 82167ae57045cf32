// Svelte's own parser stops at the first construct, so it cannot tell us where the scripts and expressions are.
import type { Span } from "@demerara/syntax";
import { closingBrace } from "./closing-brace.js";
import { type Outline, type ScriptBlock, scriptBlock } from "./blocks.js";

const MARKUP = /<!--[^]*?(?:-->|$)|<(\/?)([A-Za-z][^\s/>]*)|\{/g;
const IN_TAG = /["'{>]/g;
const LANG = /\slang\s*=\s*["']?([\w-]+)/;
/** The keyword of a block or a tag, or the dots of a spread. `{#[` and `{#{` start a tuple and a record. */
const KEYWORD = /\s*(?:[#:@/]\w+(?:\s+if\b)?|\.\.\.)/y;
const BEFORE_PATTERN = /^(.*)\s(?:as|then|catch)(?:\s|$)/s;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/i;

export function outlineSvelte(source: string): Outline {
  const scripts: ScriptBlock[] = [];
  const expressions: Span[] = [];
  const open: string[] = [];
  let at = 0;

  function next(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) at = pattern.lastIndex;
    return match;
  }

  function readExpression(): void {
    const keyword = next(KEYWORD)?.[0].trim();
    const end = closingBrace(source, at);
    const cut = keyword === "#each" || keyword === "#await" ? BEFORE_PATTERN.exec(source.slice(at, end)) : null;
    if (cut) expressions.push({ start: at, end: at + cut[1]!.length });
    expressions.push({ start: at + (cut?.[0].length ?? 0), end });
    at = end + 1;
  }

  /** In the tag of a script, as in `generics="T extends { id: string }"`, a brace is text. */
  function readRestOfTag(isRaw: boolean): void {
    let quote: string | undefined;
    for (let sign; (sign = next(IN_TAG)?.[0]);) {
      if (sign === "{" && !isRaw) readExpression();
      else if (sign === ">" && !quote) return;
      else if (sign === quote) quote = undefined;
      else if (sign === '"' || sign === "'") quote ??= sign;
    }
  }

  function readElement(name: string, tagStart: number): void {
    const isRaw = name === "script" || name === "style";
    readRestOfTag(isRaw);
    const tag = source.slice(tagStart, at);
    if (tag.endsWith("/>") || VOID.test(name)) return;
    if (!isRaw) return void open.push(name);
    const start = at;
    const end = next(new RegExp(`</${name}\\s*>`, "g"))?.index ?? (at = source.length);
    // A script inside an element is for the browser to run as it stands.
    if (name === "script" && open.length === 0) scripts.push(...scriptBlock({ start, end }, LANG.exec(tag)?.[1]));
  }

  for (let match; (match = next(MARKUP));) {
    const [text, isClosing, name] = match;
    if (text === "{") readExpression();
    else if (name && !isClosing) readElement(name, match.index);
    else if (name && open.includes(name)) open.length = open.lastIndexOf(name);
  }
  return { scripts: scripts.map((script) => inLanguageOf(scripts, script)), expressions };
}

/** To Svelte, one script in TypeScript makes the whole component TypeScript. */
function inLanguageOf(scripts: readonly ScriptBlock[], script: ScriptBlock): ScriptBlock {
  return scripts.some(({ language }) => language === "ts") ? { ...script, language: "ts" } : script;
}
