import {
  type EncodedSourceMap,
  GenMapping,
  maybeAddMapping,
  setSourceContent,
  toEncodedMap,
} from "@jridgewell/gen-mapping";
import {
  AnyMap,
  eachMapping,
  encodedMap,
  originalPositionFor,
  sourceContentFor,
  TraceMap,
} from "@jridgewell/trace-mapping";
import { readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Lowered } from "./script.js";
import type { Host } from "./host.js";

const COMMENT = /\/\/[#@] sourceMappingURL=([^\s"'`]+)\s*$|\/\*[#@] sourceMappingURL=([^\s"'`*]+)\s*\*\/\s*$/gm;

/** Leads the map on to the sources of `input`, the map of the text that was lowered. */
export function throughMap({ code, map }: Lowered, input: string | object): Lowered {
  const earlier = new AnyMap(input as string);
  const whole = new GenMapping();
  for (const source of earlier.resolvedSources) setSourceContent(whole, source, sourceContentFor(earlier, source));
  eachMapping(new TraceMap(map), ({ generatedLine, generatedColumn, originalLine, originalColumn }) => {
    const generated = { line: generatedLine, column: generatedColumn };
    const found =
      originalLine === null ? undefined : originalPositionFor(earlier, { line: originalLine, column: originalColumn });
    if (typeof found?.source !== "string") maybeAddMapping(whole, { generated });
    else maybeAddMapping(whole, { generated, source: found.source, original: found, name: found.name as string });
  });
  return { code, map: toEncodedMap(whole) };
}

/**
 * The same for the map that the file names in a comment. The comment goes, as the host would take it for the map of
 * the lowered text. A map that cannot be read is none, as it is to a bundler.
 */
export function throughOwnMap(lowered: Lowered, file: string, host: Pick<Host, "watch">): Lowered {
  const comment = lowered.code.includes("sourceMappingURL") && [...lowered.code.matchAll(COMMENT)].at(-1);
  if (!comment || /^\s*[^\s/]/m.test(lowered.code.slice(comment.index + comment[0].length))) return lowered;
  const code = lowered.code.slice(0, comment.index);
  try {
    return throughMap({ code, map: lowered.map }, readMap(comment[1] ?? comment[2]!, file, host));
  } catch {
    return { code, map: lowered.map };
  }
}

/** Its sources become absolute, since they start from the map's folder and the new map has none. */
function readMap(address: string, file: string, host: Pick<Host, "watch">): EncodedSourceMap {
  const inline = /^data:[^,]*?(;base64)?,/.exec(address);
  const url = inline ? pathToFileURL(file) : new URL(address, pathToFileURL(file));
  if (!inline) host.watch(fileURLToPath(url));
  const data = inline && decodeURIComponent(address.slice(inline[0].length));
  const text = data === null ? readFileSync(url, "utf8") : Buffer.from(data, inline![1] ? "base64" : "utf8").toString();
  const map = new AnyMap(text, url.href);
  const sources = map.resolvedSources.map((source) => (source.startsWith("file:") ? fileURLToPath(source) : source));
  return { ...encodedMap(map), sourceRoot: undefined, sources };
}

export function withInlineMap({ code, map }: Lowered): string {
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
