import { requireString } from "../kind-of.js";
import { canonicalize } from "./canonicalize.js";
import { isInexactNumber } from "./inexact-number.js";
import { tokensOf } from "./tokens.js";

/** The canonical form (RFC 8785) of JSON text. It refuses text that would lose a member or a digit on the way. */
export function canonicalizeText(text: string): string {
  requireString(text, "canonicalizeText");
  const value: unknown = JSON.parse(text);
  refuseLosses(text);
  return canonicalize(value);
}

function refuseLosses(text: string): void {
  const keysOfOpenObjects: Set<string>[] = [];
  for (const { source, offset, isKey } of tokensOf(text)) {
    if (source === "{") keysOfOpenObjects.push(new Set());
    else if (source === "}") keysOfOpenObjects.pop();
    else if (isKey) {
      const [keys, key] = [keysOfOpenObjects.at(-1)!, JSON.parse(source)];
      if (keys.has(key)) {
        throw new SyntaxError(`canonicalizeText found the key ${JSON.stringify(key)} again ${placeOf(offset, text)}.`);
      }
      keys.add(key);
    } else if (isInexactNumber(source)) {
      throw new RangeError(
        `canonicalizeText found ${source} ${placeOf(offset, text)}, which would become ${Number(source)}. ` +
          "Write it as a string to keep its digits.",
      );
    }
  }
}

function placeOf(offset: number, text: string): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `at line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}
