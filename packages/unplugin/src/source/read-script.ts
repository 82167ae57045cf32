import { read, type Reading } from "@demerara/syntax";
import { parserOptionsFor } from "@demerara/transform";
import type { Script } from "./script.js";

/** A script's tree, with nothing lowered. Where it does not parse, lowering it reports why. */
export function tryRead(source: string, { file, language }: Omit<Script, "options">): Reading | undefined {
  try {
    return read(source, { parserOptions: parserOptionsFor(source, { filename: file, language }) });
  } catch {
    return undefined;
  }
}
