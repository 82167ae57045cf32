import { LOOK_ALIKE } from "../marks.js";
import { type SourceTree, spanOf } from "../reading/source-tree.js";
import { code, standIn } from "../translation/code.js";
import { INSIDE } from "../translation/features.js";
import type { Site } from "../translation/translator.js";

/** `export ** from` is checked as the two declarations that it stands for. */
export function exportStarStar(tree: SourceTree): Site[] {
  return tree.all("ExportStarStarDeclaration").map((node) => {
    const { start, end } = spanOf(node);
    const stars = tree.find("**", start);
    const rest = { start: stars.end, end };
    const name = code`${standIn(stars, "default", INSIDE)} as ${standIn(stars, node.defaultName, INSIDE)}`;
    return {
      start,
      end,
      write(translator) {
        const all = [translator.text({ start, end: stars.start + 1 }), LOOK_ALIKE, translator.text(rest)];
        const semicolon = tree.source[end - 1] === ";" ? "" : ";";
        return code`${all}${semicolon} export { ${name} } ${LOOK_ALIKE}${translator.copy(rest)}`;
      },
    };
  });
}
