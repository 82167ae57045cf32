import type { SourceMapPayload } from "node:module";

const INLINE = "data:application/json;base64,";

export function sourceMapComment(url: string): string {
  return `\n//# sourceMappingURL=${url}\n`;
}

export function inlineSourceMap(map: object): string {
  return sourceMapComment(INLINE + Buffer.from(JSON.stringify(map)).toString("base64"));
}

/** Parts a text from the inline map that it ends in. */
export function splitSourceMap(text: string): { code: string; map: SourceMapPayload | undefined } {
  const opening = sourceMapComment(INLINE).trim();
  const at = text.lastIndexOf(opening);
  if (at === -1) return { code: text, map: undefined };
  const base64 = text.slice(at + opening.length).split("\n", 1)[0]!;
  return { code: text.slice(0, at), map: JSON.parse(Buffer.from(base64, "base64").toString()) };
}
