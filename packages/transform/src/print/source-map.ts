import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { Settings, SourceMap } from "../settings.js";
import { Lines } from "./lines.js";
import type { Chunk, Output } from "./output.js";

/** The map from the output to the source, or on to the source's own sources. */
export function sourceMapOf(output: Output, source: string, { filename, inputSourceMap }: Settings): SourceMap {
  const own = { version: 3 as const, sources: [filename], sourcesContent: [source], names: [] };
  const mappings = segmentsOf(output, source);
  if (!inputSourceMap) return { ...own, mappings: encode(mappings) };
  // Its declarations for CommonJS do not parse.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const remapping = require("@jridgewell/remapping") as (maps: unknown[], load: () => null) => SourceMap;
  return { ...remapping([{ ...own, mappings }, inputSourceMap], () => null) };
}

/** Each token of the user's has a segment. So has each run of generated text, with no source if it stands for none. */
function segmentsOf({ chunks }: Output, source: string): SourceMapSegment[][] {
  const lines = new Lines(source);
  const mappings: SourceMapSegment[][] = [[]];
  let segments = mappings[0]!;
  let column = 0;

  function add({ text, origin, isCopy }: Chunk): void {
    let sourceLine = origin === undefined ? 0 : lines.lineAt(origin);
    let sourceColumn = origin === undefined ? 0 : origin - lines.starts[sourceLine]!;
    let needsSegment = true;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (isLineBreak(code)) {
        if (code === CARRIAGE_RETURN && text.charCodeAt(index + 1) === LINE_FEED) index++;
        mappings.push((segments = []));
        column = 0;
        needsSegment = true;
        if (isCopy) [sourceLine, sourceColumn] = [sourceLine + 1, 0];
        continue;
      }
      const isWord = isWordPart(code);
      if (code > SPACE && (needsSegment || (isCopy && !isWord))) {
        segments.push(origin === undefined ? [column] : [column, 0, sourceLine, sourceColumn]);
        needsSegment = false;
      }
      column++;
      if (!isCopy) continue;
      sourceColumn++;
      needsSegment ||= !isWord;
    }
  }

  chunks.forEach(add);
  return mappings;
}

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const ASCII_WORD_PARTS = Uint8Array.from({ length: 0x80 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

function isLineBreak(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN || code === 0x2028 || code === 0x2029;
}

function isWordPart(code: number): boolean {
  return code >= 0x80 || ASCII_WORD_PARTS[code] === 1;
}
