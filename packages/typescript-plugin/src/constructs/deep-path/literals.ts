import { isPathEntry } from "@demerara/syntax";
import { $ } from "../../marks.js";
import type { SourceTree } from "../../reading/source-tree.js";
import { type Code, code } from "../../translation/code.js";
import type { Site, Translator } from "../../translation/translator.js";
import { type Braces, readBraces } from "./entries.js";
import { NestedSpread } from "./nested-spread.js";

/** The braces of each object or record that has a path among its entries. */
export function literalSites(tree: SourceTree): Site[] {
  const literals = tree.all("ObjectExpression", "RecordExpression");
  return literals
    .filter(({ properties }) => properties.some(isPathEntry))
    .map(({ type, start, end, properties }) => {
      const isRecord = type === "RecordExpression";
      const braces = readBraces(tree, { start: start! + (isRecord ? 1 : 0), end: end! }, properties, "literal");
      const createsSteps = !properties.some((entry) => entry.type === "SpreadElement");
      const write = (translator: Translator) =>
        translator.mode === "sketch"
          ? sketch(translator, braces)
          : new NestedSpread(translator, braces, { isRecord, createsSteps }).literal();
      return { start: braces.start, end: braces.end, write };
    });
}

/** The literal without its paths. */
function sketch(translator: Translator, { entries }: Braces): Code {
  const kept = entries.filter(({ kind }) => kind === "spread" || kind === "plain");
  const hasSpread = kept.some(({ kind }) => kind === "spread");
  return hasSpread ? code`{${kept.map((entry) => [translator.text(entry), ","])}}` : `${$}.any`;
}
