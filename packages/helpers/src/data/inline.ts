import { instanceOf, type DataModule } from "./instances.js";
import { createStyleSheet } from "./style-sheet.js";
import type { DataType } from "./types.js";

/**
 * The namespace of a data module whose content is in the compiled code: as text, or as base64 for `bytes`.
 * `name` is for the one error that the compiler cannot rule out, a host without style sheets.
 */
export function inlineModule(key: string, type: DataType, content: string, name = key): DataModule {
  return instanceOf(key, () => {
    if (type === "json") return JSON.parse(content);
    if (type === "bytes") return bytesOf(atob(content));
    return type === "css" ? createStyleSheet(content, name) : content;
  });
}

/** Its default export. Bundlers drop an unused call, but not an unused property of one. */
export function inlineValue(key: string, type: DataType, content: string, name?: string): unknown {
  return inlineModule(key, type, content, name).default;
}

/** One byte for each character, from its low eight bits. */
export function bytesOf(binary: string): Uint8Array {
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
