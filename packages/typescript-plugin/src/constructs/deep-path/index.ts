import { isPathEntry } from "@demerara/syntax";
import { $ } from "../../marks.js";
import type { SourceTree } from "../../reading/source-tree.js";
import { type Code, code } from "../../translation/code.js";
import type { Site, Translator } from "../../translation/translator.js";
import { type Braces, readBraces } from "./entries.js";
import { NestedSpread } from "./nested-spread.js";

/** A literal with paths is checked as the nested spread that it means. */
export function deepPath(tree: SourceTree): Site[] {
  const literals = tree.all("ObjectExpression", "RecordExpression");
  return literals
    .filter(({ properties }) => properties.some(isPathEntry))
    .map(({ type, start, end, properties }) => {
      const isRecord = type === "RecordExpression";
      const braces = readBraces(tree, { start: start! + (isRecord ? 1 : 0), end: end! }, properties, "literal");
      const write = (translator: Translator) =>
        translator.isSketch
          ? withoutPaths(translator, braces)
          : new NestedSpread(translator, { ...braces, isRecord }).write();
      return { start: braces.start, end: braces.end, write };
    });
}

function withoutPaths(translator: Translator, { entries }: Braces): Code {
  const kept = entries.filter(({ kind }) => kind === "spread" || kind === "plain");
  const hasSpread = kept.some(({ kind }) => kind === "spread");
  return hasSpread ? code`{${kept.map((entry) => [translator.text(entry), ","])}}` : `${$}.any`;
}
