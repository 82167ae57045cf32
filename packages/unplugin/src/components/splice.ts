import type { Span } from "@demerara/syntax";
import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import type { Lowered } from "../source/script.js";
import type { Place } from "../source/host.js";
import { placeOf } from "../source/located-error.js";

export interface LoweredBlock extends Span {
  readonly lowered: Lowered;
}

/** Puts each lowered block in the place of its text, and makes one map of the whole. */
export function splice(source: string, file: string, blocks: readonly LoweredBlock[]): Lowered {
  const map = new GenMapping();
  setSourceContent(map, file, source);
  let code = "";

  function append(text: string, from: number, pairs: Iterable<readonly [Place, Place]>): void {
    const [newOrigin, oldOrigin] = [placeOf(code, code.length), placeOf(source, from)];
    for (const [now, before] of pairs) {
      addMapping(map, { source: file, generated: within(newOrigin, now), original: within(oldOrigin, before) });
    }
    code += text;
  }

  let done = 0;
  for (const { start, end, lowered } of blocks) {
    append(source.slice(done, start), done, unmoved(source.slice(done, start)));
    // Only a message in a string can hold this, and it would end the block.
    append(lowered.code.replace(/<\/(?=script)/gi, "<\\/"), start, moved(lowered));
    done = end;
  }
  append(source.slice(done), done, unmoved(source.slice(done)));
  return { code, map: toEncodedMap(map) };
}

/** A place in a piece of text, as a place in the whole. */
export function within(origin: Place, { line, column }: Place): Place {
  return { line: origin.line + line - 1, column: line === 1 ? origin.column + column : column };
}

function* unmoved(text: string): Iterable<[Place, Place]> {
  for (const [row, line] of text.split(/\r\n|[\n\r\u2028\u2029]/).entries()) {
    for (const { index } of line.matchAll(/[\w$]+|\S/g)) {
      const place = { line: row + 1, column: index };
      yield [place, place];
    }
  }
}

function moved({ map }: Lowered): Array<[Place, Place]> {
  const pairs: Array<[Place, Place]> = [];
  eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
    if (originalLine === null) return;
    pairs.push([
      { line: generatedLine, column: generatedColumn },
      { line: originalLine, column: originalColumn },
    ]);
  });
  return pairs;
}
