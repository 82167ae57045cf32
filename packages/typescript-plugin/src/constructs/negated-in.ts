import { type SourceTree, spanOf } from "../reading/source-tree.js";
import { code } from "../translation/code.js";
import type { Site } from "../translation/translator.js";

/** `a !in b` is checked as `!(a in b)`. */
export function negatedIn(tree: SourceTree): Site[] {
  return tree.all("NegatedInExpression").map((node) => {
    const { start, end } = spanOf(node);
    const mark = tree.find(node.operator, node.left.end!).start;
    return {
      start,
      end,
      write: (translator) =>
        code`!(${translator.text({ start, end: mark })} ${translator.text({ start: mark + 1, end })})`,
    };
  });
}
