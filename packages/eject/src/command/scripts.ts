import type { Language } from "@demerara/transform";
import type { Span } from "../analysis/tree.js";

export interface Script extends Span {
  readonly language?: Language;
}

export function isComponent(file: string): boolean {
  return /\.(vue|svelte)$/i.test(file);
}

/** The parts of a file that are code: all of it, or each `<script>` of a component. */
export function scriptsOf(file: string, text: string): Script[] {
  if (!isComponent(file)) return [{ start: 0, end: text.length }];
  const blocks = text.matchAll(/<!--[^]*?-->|(<script(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script\s*>/g);
  return [...blocks].flatMap(({ 1: tag, 2: code, index }) => {
    if (!tag || /\stype=["']?(?!module|\w+\/(java|type)script)\w/.test(tag)) return [];
    const language = (/\slang=["']?([jt]sx?)\b/.exec(tag)?.[1] ?? "js") as Language;
    return [{ start: index + tag.length, end: index + tag.length + code!.length, language }];
  });
}
